stems verb arise past=arose participle=arisen
stems verb awake past=awoke participle=awoken
stems verb babysit past=babysat gerund=babysitting
stems verb bear past=bore participle=born/borne
stems verb beat past=beat participle=beaten
stems verb become past=became participle=become
stems verb befall past=befell participle=befallen
stems verb begin past=began participle=begun gerund=beginning
stems verb behold past=beheld
stems verb bend past=bent
stems verb bet past=bet
stems verb bid past=bid
stems verb bind past=bound
stems verb bite past=bit participle=bitten
stems verb bleed past=bled
stems verb blow past=blew participle=blown
stems verb break past=broke participle=broken
stems verb breed past=bred
stems verb bring past=brought
stems verb broadcast past=broadcast
stems verb build past=built
stems verb burn past=burned/burnt
stems verb burst past=burst
stems verb buy past=bought
stems verb cast past=cast
stems verb catch past=caught
stems verb choose past=chose participle=chosen
stems verb cling past=clung
stems verb come past=came participle=come
stems verb cost past=cost
stems verb creep past=crept
stems verb cut past=cut
stems verb deal past=dealt
stems verb dig past=dug
stems verb dive past=dived/dove participle=dived
stems verb do past=did participle=done
stems verb draw past=drew participle=drawn
stems verb dream past=dreamed/dreamt
stems verb drink past=drank participle=drunk
stems verb drive past=drove participle=driven
stems verb dwell past=dwelt/dwelled
stems verb eat past=ate participle=eaten
stems verb fall past=fell participle=fallen
stems verb feed past=fed
stems verb feel past=felt
stems verb fight past=fought
stems verb find past=found
stems verb fit past=fit/fitted
stems verb flee past=fled
stems verb fling past=flung
stems verb fly past=flew participle=flown
stems verb forbid past=forbade participle=forbidden gerund=forbidding
stems verb forecast past=forecast
stems verb forget past=forgot participle=forgotten gerund=forgetting
stems verb forgive past=forgave participle=forgiven
stems verb forsake past=forsook participle=forsaken
stems verb freeze past=froze participle=frozen
stems verb get past=got participle=gotten/got
stems verb give past=gave participle=given
stems verb go past=went participle=gone
stems verb grind past=ground
stems verb grow past=grew participle=grown
stems verb hang past=hung/hanged
stems verb have past=had third=has
stems verb hear past=heard
stems verb hide past=hid participle=hidden
stems verb hit past=hit
stems verb hold past=held
stems verb hurt past=hurt
stems verb input past=input gerund=inputting
stems verb keep past=kept
stems verb kneel past=knelt/kneeled
stems verb knit past=knitted/knit
stems verb know past=knew participle=known
stems verb lay past=laid
stems verb lead past=led
stems verb lean past=leaned/leant
stems verb leap past=leaped/leapt
stems verb learn past=learned/learnt
stems verb leave past=left
stems verb lend past=lent
stems verb let past=let
stems verb lie past=lay participle=lain
stems verb light past=lit/lighted
stems verb lose past=lost
stems verb make past=made
stems verb mean past=meant
stems verb meet past=met
stems verb misunderstand past=misunderstood
stems verb mow past=mowed participle=mowed/mown
stems verb output past=output gerund=outputting
stems verb pay past=paid
stems verb prove past=proved participle=proved/proven
stems verb put past=put
stems verb quit past=quit
stems verb read past=read
stems verb rid past=rid
stems verb ride past=rode participle=ridden
stems verb ring past=rang participle=rung
stems verb rise past=rose participle=risen
stems verb run past=ran participle=run
stems verb say past=said
stems verb see past=saw participle=seen
stems verb seek past=sought
stems verb sell past=sold
stems verb send past=sent
stems verb set past=set
stems verb sew past=sewed participle=sewn/sewed
stems verb shake past=shook participle=shaken
stems verb shed past=shed
stems verb shine past=shone/shined
stems verb shoot past=shot
stems verb show past=showed participle=shown/showed
stems verb shrink past=shrank participle=shrunk
stems verb shut past=shut
stems verb sing past=sang participle=sung
stems verb sink past=sank participle=sunk
stems verb sit past=sat
stems verb slay past=slew participle=slain
stems verb sleep past=slept
stems verb slide past=slid
stems verb sling past=slung
stems verb slit past=slit
stems verb smell past=smelled/smelt
stems verb sneak past=sneaked/snuck
stems verb sow past=sowed participle=sown/sowed
stems verb speak past=spoke participle=spoken
stems verb speed past=sped/speeded
stems verb spell past=spelled/spelt
stems verb spend past=spent
stems verb spill past=spilled/spilt
stems verb spin past=spun
stems verb spit past=spat/spit
stems verb split past=split
stems verb spoil past=spoiled/spoilt
stems verb spread past=spread
stems verb spring past=sprang participle=sprung
stems verb stand past=stood
stems verb steal past=stole participle=stolen
stems verb stick past=stuck
stems verb sting past=stung
stems verb stink past=stank participle=stunk
stems verb stride past=strode participle=stridden
stems verb strike past=struck
stems verb string past=strung
stems verb strive past=strove participle=striven
stems verb swear past=swore participle=sworn
stems verb sweep past=swept
stems verb swell past=swelled participle=swollen/swelled
stems verb swim past=swam participle=swum
stems verb swing past=swung
stems verb take past=took participle=taken
stems verb teach past=taught
stems verb tear past=tore participle=torn
stems verb tell past=told
stems verb think past=thought
stems verb throw past=threw participle=thrown
stems verb thrust past=thrust
stems verb tread past=trod participle=trodden
stems verb wake past=woke participle=woken
stems verb wear past=wore participle=worn
stems verb weave past=wove participle=woven
stems verb weep past=wept
stems verb wet past=wet/wetted
stems verb win past=won
stems verb wind past=wound
stems verb wring past=wrung
stems verb write past=wrote participle=written
