verb abandon np
verb abate
verb abdicate
verb abduct np
verb abhor np double state
verb abide by
verb abide np
verb abolish np
verb abound
verb abridge np
verb absolve np
verb absorb np
verb abstain
verb abstain from
verb abuse np
verb accelerate
verb accelerate np
verb accept
verb accept np
verb accept that
verb access np
verb accommodate np
verb accompany np motion
verb accomplish np
verb account for
verb accumulate
verb accumulate np
verb accuse np
verb accuse np of
verb accustom np to
verb ache
verb achieve np
verb acknowledge np
verb acknowledge that
verb acquaint np with
verb acquire np
verb acquit np double
verb act
verb act adj
verb act as
verb act like
verb activate np
verb adapt
verb adapt np
verb adapt np to
verb adapt to
verb add np
verb add np to
verb add that
verb address np
verb address np to
verb add|up np
verb adhere to
verb adjoin np state
verb adjourn np
verb adjust np
verb adjust to
verb administer np
verb admire np
verb admire np for
verb admit ing double
verb admit np double
verb admit np to double
verb admit that double
verb admit to double
verb adopt np
verb adore np state
verb adorn np
verb advance
verb advance np dat
verb advertise
verb advertise np
verb advise against
verb advise np
verb advise np against
verb advise np inf
verb advocate np
verb affect np
verb affirm np
verb afflict np
verb afford inf
verb afford np
verb age
verb agitate np
verb agree state
verb agree inf
verb agree on
verb agree that
verb agree to
verb agree with state
verb aid np
verb aim
verb aim at
verb aim inf
verb aim np at
verb air np
verb alarm np
verb alert np
verb alienate np
verb allege that
verb alleviate np
verb allocate np
verb allow np
verb allow np inf
verb allow np io
verb alter np
verb alternate
verb amass np
verb amaze np
verb ambush np
verb amend np
verb amount to state
verb amputate np
verb amuse np
verb amuse refl
verb analyse np
verb analyze np
verb anchor
verb anchor np
verb anger np
verb animate np
verb announce np
verb announce that
verb annoy np
verb answer
verb answer np
verb answer that
verb anticipate np
verb anticipate that
verb apologise
verb apologise for
verb apologise to
verb apologize
verb apologize for
verb apologize to
verb appall np
verb appeal to
verb appear
verb appear adj state
verb appear it that state
verb appear raise state
verb applaud
verb applaud np
verb apply
verb apply for
verb apply np
verb apply np to
verb apply to state
verb appoint np
verb appoint np as
verb appoint np nom
verb appreciate np state
verb apprehend np
verb approach
verb approach np
verb approve
verb approve np
verb approve of
verb argue
verb argue about
verb argue that
verb argue with
verb arise
verb arise from
verb arm np
verb arouse np
verb arrange for
verb arrange inf
verb arrange np
verb arrest np
verb arrest np for
verb arrive
verb articulate np
verb ascend
verb ascend np
verb ask
verb ask about
verb ask for
verb ask inf
verb ask np
verb ask np about
verb ask np for
verb ask np inf
verb ask np io
verb ask np of
verb ask np wh
verb ask wh
verb ask|around
verb ask|in np
verb ask|out np
verb aspire inf
verb aspire to
verb assassinate np
verb assault np
verb assemble
verb assemble np
verb assess np
verb assign np
verb assign np dat
verb assist np
verb assist np in
verb assist np with
verb associate np with
verb associate with
verb assume np
verb assume that state
verb assure np
verb assure np of
verb assure np that
verb astonish np
verb atone for
verb attach np
verb attach np to
verb attack
verb attack np
verb attain np
verb attempt inf
verb attempt np
verb attend
verb attend np
verb attend to
verb attract np
verb attribute np to
verb auction np
verb audit np
verb authorize np
verb authorize np inf
verb autograph np
verb automate np
verb avenge np
verb avert np
verb avoid ing
verb avoid np
verb await np
verb awake
verb awaken
verb awaken np
verb award np dat
verb babble
verb babysit
verb babysit np
verb back|out
verb back|up np
verb baffle np
verb bake
verb bake np
verb bake np io
verb balance
verb balance np
verb ban np
verb ban np from
verb bandage np
verb bang
verb bang np
verb bang on
verb banish np
verb baptize np
verb barbecue np
verb bargain
verb barge|in
verb bark
verb bark at
verb barricade np
verb base np on
verb bask
verb bat|an_eye
verb bathe
verb bathe np
verb beam
verb bear inf
verb bear np
verb beat
verb beat np
verb beat np at
verb beat|to_death np
verb beat|up np
verb become adj active_only
verb become nom active_only
verb become of active_only
verb beep
verb befriend np
verb beg
verb beg for
verb beg np
verb beg np for
verb beg np inf
verb begin
verb begin inf
verb begin ing
verb begin np
verb begin with
verb behave
verb behave adj
verb behave refl
verb believe state
verb believe in state
verb believe np state
verb believe that state
verb believe wh state
verb belong motion state
verb belong to state
verb belong|together state
verb bend
verb bend np
verb bend|down
verb bend|over
verb benefit from
verb benefit np
verb bequeath np dat
verb besiege np
verb bet
verb bet np
verb bet np io that
verb bet np on
verb bet on
verb bet that
verb betray np
verb beware of
verb bewilder np
verb bicker
verb bid np
verb bid on
verb bike motion
verb bind np
verb bind np to
verb bite
verb bite into
verb bite np
verb bite|off np
verb blab np
verb blackmail np
verb black|out
verb blame np
verb blame np for
verb blast np
verb blaze
verb bleed
verb bleed|to_death
verb blend np
verb blend|in
verb bless np
verb blind np
verb blink
verb block np
verb blog
verb bloom
verb blossom
verb blow
verb blow np motion
verb blow|away np
verb blow|down np
verb blow|out np
verb blow|up
verb blow|up np
verb bluff
verb blush
verb board np
verb boast
verb boast about
verb boast of
verb boast that
verb boil
verb boil np
verb boil|over
verb bolt np
verb bomb np
verb bombard np
verb bombard np with
verb boo
verb boo np
verb book np
verb boost np
verb booze
verb border np state
verb border on state
verb bore np
verb borrow np
verb borrow np from
verb boss|around np
verb bother
verb bother inf
verb bother np
verb bother np with
verb bounce motion
verb bounce np
verb bounce off
verb bow
verb bow to
verb box
verb boycott np
verb brace for
verb brace refl
verb brag
verb brag about
verb braid np
verb brainwash np
verb brake
verb break
verb break into
verb break np
verb break through
verb break|down
verb break|in
verb break|off np
verb break|open np
verb break|out
verb break|up
verb break|up with
verb breathe
verb breathe np
verb breathe|in
verb breathe|out
verb breed
verb breed np
verb brew
verb brew np
verb bribe np
verb brief np
verb brighten np
verb brighten|up
verb bring np motion
verb bring np dat
verb bring|about np
verb bring|along np
verb bring|back np
verb bring|back np dat
verb bring|in np
verb bring|out np
verb bring|together np
verb bring|up np
verb broadcast np
verb bruise np
verb brush np
verb brush|off np
verb brush|up on
verb bubble
verb buckle|up
verb budge
verb bug np
verb build np
verb build np io
verb build|up np
verb bully np
verb bump into
verb bump np
verb bundle np
verb burden np
verb burden np with
verb burn
verb burn np
verb burn|down
verb burn|down np
verb burn|out
verb burp
verb burst
verb burst into
verb burst|in
verb bury np
verb bust np
verb button np
verb button|up np
verb buy
verb buy np
verb buy np from
verb buy np io
verb buzz
verb bypass np
verb cackle
verb calculate
verb calculate np
verb calculate wh
verb call
verb call for
verb call np
verb call np adj
verb call np nom
verb call|back
verb call|back np
verb call|it_quits
verb call|off np
verb call|out
verb call|out np
verb call|up np
verb calm np
verb calm|down
verb calm|down np
verb camouflage np
verb camp
verb cancel past=canceled/cancelled
verb cancel np past=canceled/cancelled
verb capsize
verb captivate np
verb capture np
verb care state
verb care about state
verb care for
verb care wh state
verb carry np motion
verb carry|around np
verb carry|away np
verb carry|on
verb carry|on with
verb carry|out np
verb carve np
verb cash np
verb cast np motion
verb catalog np
verb catch np
verb catch|cold
verb catch|up
verb catch|up on
verb catch|up with
verb cause np
verb cause np inf
verb cause np io
verb cauterise np
verb cave|in
verb cease
verb cease inf
verb cease np
verb celebrate
verb celebrate np
verb censor np
verb chain np to
verb challenge np
verb challenge np to
verb change
verb change np
verb change np into
verb characterize np
verb charge np
verb charge np io
verb charge np with
verb charm np
verb charter np
verb chase after
verb chase np
verb chase|away np
verb chat
verb chatter
verb cheat
verb cheat np
verb cheat on
verb check
verb check np
verb check on
verb check wh
verb check|in
verb check|out
verb check|out np
verb cheer
verb cheer for
verb cheer np
verb cheer|on np
verb cheer|up np
verb cherish np
verb chew
verb chew np
verb chew on
verb chicken|out
verb chill
verb chill np
verb chill|out
verb chime
verb chirp
verb choke
verb choke np
verb choke on
verb choose
verb choose between
verb choose inf
verb choose np
verb choose wh
verb chop np
verb chop|down np
verb chop|off np
verb chop|up np
verb chuckle
verb circle
verb circle np
verb circulate
verb circulate np
verb cite np
verb claim inf
verb claim np
verb claim that
verb clang
verb clap
verb clap np
verb clarify np
verb clarify that
verb clarify wh
verb clash
verb classify np
verb classify np as
verb clean
verb clean np
verb clean|up
verb clean|up np
verb clear
verb clear np
verb clear|away np
verb clear|off
verb clear|out np
verb clear|up
verb clear|up np
verb clench np
verb click
verb click np
verb click on
verb climb motion
verb climb np
verb climb|down
verb climb|up
verb cling to
verb clink
verb clip np
verb clog np
verb clog|up
verb clone np
verb close
verb close np
verb close|down np
verb clothe np
verb clutch np
verb coach np
verb coincide
verb coincide with
verb collaborate
verb collaborate with
verb collapse
verb collect np
verb collide
verb collide with
verb color np
verb comb np
verb combat np
verb combine np
verb combine np with
verb come motion
verb come across
verb come bare
verb come from
verb come inf
verb come|about
verb come|along motion
verb come|back motion
verb come|by
verb come|down motion
verb come|here
verb come|home
verb come|in
verb come|off
verb come|out motion
verb come|over motion
verb come|true
verb come|up motion
verb come|up with
verb comfort np
verb command np
verb command np inf
verb commemorate np
verb comment
verb comment on
verb commission np
verb commit np double
verb commit to double
verb communicate
verb communicate np
verb communicate with
verb commute motion
verb compare np
verb compare np to
verb compare np with
verb compel np inf double
verb compensate for
verb compensate np
verb compensate np for
verb compete
verb compete against
verb compete for
verb compete in
verb compete with
verb complain
verb complain about
verb complain of
verb complain that
verb complain to
verb complement np
verb complete np
verb complicate np
verb compliment np
verb comply
verb comply with
verb compose np
verb compost np
verb compress np
verb comprise np state
verb compromise
verb compromise np
verb con np
verb conceal np
verb conceal np from
verb conceive np
verb conceive of
verb concentrate
verb concentrate np on
verb concentrate on
verb concern np state
verb conclude np
verb conclude that
verb condemn np
verb condone np
verb conduct np
verb confess
verb confess np
verb confess np to
verb confess that
verb confess to
verb confide in
verb confide np to
verb configure np
verb confine np
verb confirm np
verb confirm that
verb confiscate np
verb conflict with state
verb conform to
verb confront np
verb confront np with
verb confuse np
verb confuse np with
verb congratulate np
verb congratulate np on
verb conjugate np
verb conjure
verb connect np
verb connect np to
verb connect np with
verb connect to
verb conquer np
verb consent
verb consent to
verb conserve np
verb consider ing
verb consider np
verb consider np adj
verb consider np as state
verb consider np nom state
verb consider that
verb consider wh
verb consist in state
verb consist of state
verb console np
verb conspire
verb construct np
verb consult np
verb consult with
verb consume np
verb contact np
verb contain np state
verb contaminate np
verb contemplate np
verb continue
verb continue inf
verb continue ing
verb continue np
verb continue with
verb contract np
verb contradict np
verb contradict refl
verb contrast with
verb contribute np
verb contribute np to
verb contribute to
verb control np double
verb converse
verb convert np
verb convert np into
verb convert np to
verb convert to
verb convey np
verb convey np to
verb convict np
verb convict np of
verb convince np
verb convince np inf
verb convince np of
verb convince np that
verb cook
verb cook np
verb cook np io
verb cool
verb cool np
verb cool|down
verb cool|off
verb cooperate
verb cooperate with
verb cope
verb cope with
verb copy np
verb correct np
verb correspond to state
verb correspond with
verb corroborate np
verb corrupt np
verb cost np state active_only
verb cough
verb counsel np
verb count
verb count np
verb count on
verb counterfeit np
verb cover np
verb cover|up np
verb crack
verb crack np
verb cram
verb cram np motion
verb crash
verb crash into
verb crawl motion
verb creak
verb create np
verb creep motion
verb cremate np
verb criticise np
verb criticize np
verb criticize np for
verb croak
verb crochet
verb crochet np
verb cross
verb cross np
verb cross|out np
verb crouch
verb crouch|down
verb crow
verb crown np
verb crucify np
verb crush np
verb cry
verb cry for
verb cry over
verb cry|out
verb cuddle
verb cuddle np
verb culminate in
verb cultivate np
verb curb np
verb cure np
verb cure np of
verb curse
verb curse np
verb curve
verb cushion np
verb customize np
verb cut
verb cut np
verb cut refl
verb cut|back on
verb cut|down np
verb cut|off np
verb cut|out np
verb cut|up np
verb cycle motion
verb damage np
verb damn np
verb dance
verb dance np
verb dangle
verb dare
verb dare bare
verb dare inf
verb dare np
verb darken
verb darken np
verb dart motion
verb dash motion
verb date np
verb dawn on
verb daydream
verb dazzle np
verb deactivate np
verb deal in
verb deal with
verb debate
verb debate np
verb debug np double
verb decapitate np
verb decay
verb deceive
verb deceive np
verb decide
verb decide against
verb decide inf
verb decide np
verb decide on
verb decide that
verb decide wh
verb decimate np
verb decipher np
verb declare np
verb declare np nom
verb declare np on
verb declare that
verb decline
verb decline inf
verb decline np
verb declutter np
verb decode np
verb decorate np
verb decrease
verb decrease np
verb decree np
verb decree that
verb decriminalize np
verb dedicate np to
verb dedicate refl to
verb deem np nom
verb defeat np
verb defect
verb defend np
verb defend np against
verb defend refl
verb define np
verb define np as
verb defuse np
verb degenerate
verb delay np
verb delegate np
verb delete np
verb delight np
verb deliver
verb deliver np
verb deliver np to
verb demand inf
verb demand np
verb demand np from
verb demand np of
verb demand that
verb demolish np
verb demonstrate
verb demonstrate np
verb demonstrate that
verb denounce np
verb dent np
verb deny ing
verb deny np
verb deny np io
verb deny that
verb depart
verb depend on state
verb depend upon state
verb depict np
verb deplore np
verb deploy np
verb deport np
verb deposit np
verb depress np
verb deprive np of
verb derail
verb derive from
verb derive np from
verb descend
verb descend from
verb descend np
verb describe np
verb describe np as
verb describe np to
verb describe wh
verb desert np
verb deserve inf state
verb deserve np state
verb design np
verb designate np
verb desire np state
verb despair
verb despair of
verb despise np state
verb destroy np
verb detain np
verb detect np
verb deter np double
verb deter np from double
verb deteriorate
verb determine np
verb determine wh
verb detest np state
verb devalue np
verb devastate np
verb develop
verb develop into
verb develop np
verb deviate
verb deviate from
verb devise np
verb devote np to
verb devote refl to
verb devour np
verb diagnose np
verb dial np
verb dice np
verb dictate np
verb dictate np dat
verb dictate np to
verb die
verb die from
verb die of
verb die|out
verb diet
verb differ state
verb differ from state
verb dig
verb dig np
verb digest np
verb dig|out np
verb digress
verb dig|up np
verb dim np
verb dine
verb dip np motion
verb direct np
verb direct np at
verb disable np
verb disagree state
verb disagree with state
verb disappear
verb disappoint np
verb disapprove of
verb disarm
verb disarm np
verb discard np
verb discharge np
verb discipline np
verb disclose np
verb disclose np dat
verb discolor
verb disconnect np
verb discontinue np
verb discourage np
verb discourage np from
verb discover np
verb discover that
verb discover wh
verb discriminate against
verb discuss np
verb discuss wh
verb disgrace np
verb disguise np
verb disguise refl as
verb disgust np
verb dishonor np
verb disinherit np
verb dislike np state
verb dislocate np
verb dismantle np
verb dismiss np
verb disobey np
verb disorient np
verb disown np
verb display np
verb displease np
verb dispose of
verb dispute np
verb disqualify np
verb disregard np
verb disrespect np
verb disrupt np
verb dissolve
verb dissolve np
verb distance refl from
verb distinguish between
verb distinguish np
verb distinguish np from
verb distort np
verb distract np
verb distract np from
verb distribute np
verb distribute np to
verb distrust np state
verb disturb np
verb ditch np
verb dive motion
verb dive into
verb divide np
verb divide np among
verb divide np into
verb divorce
verb divorce np
verb divulge np
verb do adj
verb do np
verb do np io
verb do np to
verb do without
verb dock
verb document np
verb dodge np
verb dominate
verb dominate np
verb donate
verb donate np
verb donate np to
verb double
verb double np
verb double-check np
verb double-click
verb double-click np
verb double-click on
verb double-park
verb doubt np state
verb doubt that state
verb doubt wh state
verb download np
verb doze
verb doze|off
verb draft np
verb drag np motion
verb drag|on
verb drain
verb drain np
verb drape np motion
verb draw
verb draw np
verb draw np io
verb draw|up np
verb dread np
verb dream
verb dream about
verb dream np
verb dream of
verb dream that
verb drench np
verb dress
verb dress np
verb dress|up
verb dress|up as
verb dribble
verb dribble np
verb drift motion
verb drill
verb drill np
verb drink
verb drink np
verb drink to
verb drink|up np
verb drip
verb drive motion
verb drive along
verb drive np motion
verb drive np adj
verb drive|away
verb drive|away np
verb drive|back motion
verb drive|by
verb drive|off
verb drive|on
verb drizzle it
verb drool
verb drop motion
verb drop np motion
verb drop|by
verb drop|in
verb drop|off np
verb drop|out
verb drop|out of
verb drown
verb drown np
verb drown|out np
verb drum
verb dry
verb dry np
verb dry|off np
verb dry|up
verb dub np
verb duck
verb dump np
verb duplicate np
verb dust np
verb dwell
verb dwell on
verb dye np
verb dye np adj
verb earn np
verb ease np
verb eat
verb eat np
verb eat|out
verb eat|up np
verb eavesdrop double
verb eavesdrop on double
verb echo
verb edit np
verb educate np
verb elaborate on
verb elect np
verb elect np as
verb elect np nom
verb elevate np
verb eliminate np
verb email np
verb email np dat
verb emanate from
verb embarrass np
verb embarrass refl
verb embezzle np
verb embody np
verb embrace np
verb embroider
verb embroider np
verb emerge
verb emerge from
verb emigrate motion
verb emit np double
verb emphasize np
verb emphasize that
verb employ np
verb empty np
verb enable np
verb enable np inf
verb encounter np
verb encourage np
verb encourage np inf
verb encrypt np
verb end
verb end np
verb endorse np
verb endow np with
verb end|up
verb endure np
verb enforce np
verb engage in
verb engage np
verb enhance np
verb enjoy ing
verb enjoy np
verb enjoy refl
verb enlarge np
verb enlighten np
verb enlist
verb enlist np
verb enrage np
verb enrich np
verb enroll
verb enroll in
verb enroll np
verb ensure np
verb ensure that
verb entail np
verb enter
verb enter into
verb enter np
verb entertain np
verb entitle np to
verb entrust np dat
verb entrust np with
verb envy np state
verb envy np for
verb equal np state
verb equate np with
verb equip np double
verb equip np with double
verb eradicate np
verb erase np
verb erect np
verb err
verb erupt
verb escape
verb escape from
verb escape np
verb escort np motion
verb establish np
verb establish that
verb estimate np
verb estimate np at
verb estimate that
verb euthanize np
verb evacuate np
verb evade np
verb evaluate np
verb evaporate
verb evict np
verb evoke np
verb evolve
verb exacerbate np
verb exaggerate
verb exaggerate np
verb examine np
verb exceed np
verb excel double
verb exchange np
verb exchange np for
verb excite np
verb exclude np
verb exclude np from
verb excommunicate np
verb excuse np
verb excuse np for
verb execute np
verb exercise
verb exercise np
verb exert np
verb exert refl
verb exhale
verb exhale np
verb exhaust np
verb exhibit np
verb exile np
verb exist state
verb exit np
verb expand
verb expand np
verb expect inf
verb expect np
verb expect np from
verb expect np inf
verb expect np of
verb expect that
verb expel np double
verb expel np from double
verb experience np
verb experiment
verb expire
verb explain
verb explain np
verb explain np to
verb explain that
verb explain to that
verb explain to wh
verb explain wh
verb explode
verb exploit np
verb explore np
verb export np
verb expose np
verb expose np to
verb express np
verb express refl
verb extend
verb extend np
verb extinguish np
verb extract np
verb eye np
verb face np
verb fade
verb fade|away
verb fail
verb fail inf
verb fail np
verb faint
verb fake np
verb fall motion
verb fall down
verb fall for
verb fall|apart
verb fall|asleep
verb fall|behind
verb fall|down
verb fall|ill
verb fall|in_love
verb fall|in_love with
verb fall|off
verb fall|out
verb fall|over
verb fall|silent
verb fall|victim to
verb falsify np
verb fan np
verb fancy np state
verb fascinate np
verb fast
verb fasten np
verb fathom np
verb fatten np
verb favor np
verb favour np
verb fax np
verb fax np dat
verb fear for state
verb fear np state
verb fear that state
verb feed np
verb feed np to
verb feed on
verb feel
verb feel adj
verb feel for
verb feel like
verb feel np
verb feel np bare
verb feel that
verb feel|sorry for
verb fell np
verb fend|off np
verb fertilize np
verb fetch np
verb fetch np io
verb fiddle with
verb fight
verb fight about
verb fight against
verb fight for
verb fight np
verb fight|back
verb fight|on
verb figure that
verb figure|out np
verb figure|out that
verb figure|out wh
verb file np
verb fill
verb fill np
verb fill np with
verb fill|in for
verb fill|in np
verb fill|out np
verb fill|up np
verb film np
verb filter np
verb finance np
verb find np
verb find np adj
verb find np io
verb find that
verb find|fault with
verb find|out
verb find|out about
verb find|out np
verb find|out that
verb find|out wh
verb finish
verb finish ing
verb finish np
verb fire
verb fire np
verb fish
verb fit state active_only
verb fit into state active_only
verb fit np state active_only
verb fit|in
verb fix np
verb fix np io
verb fix|up np
verb flank np
verb flash
verb flatter np
verb flee motion
verb flee from
verb flee np
verb flick np motion
verb flick through
verb flicker
verb flinch
verb flip np
verb flip through
verb flip|out
verb flirt
verb flirt with
verb float motion
verb flock motion
verb flood np
verb flourish
verb flow motion
verb fluctuate
verb flunk
verb flunk np
verb flush
verb flush np
verb flutter
verb fly motion
verb fly np
verb fly|away
verb fly|back motion
verb focus
verb focus np on
verb focus on
verb foil np
verb fold np
verb fold|up np
verb follow
verb follow np
verb fool np
verb fool|around
verb forbid np
verb forbid np inf
verb force np
verb force np inf
verb force np into
verb force np on
verb forecast np
verb foresee np
verb foresee that
verb forge np
verb forget
verb forget about
verb forget inf
verb forget np
verb forget that
verb forget wh
verb forgive
verb forgive np
verb forgive np for
verb fork
verb form
verb form np
verb format np double
verb forsake np
verb forward np
verb forward np to
verb foster np
verb found np
verb fracture np
verb frame np
verb fray
verb freak|out
verb free np
verb free np from
verb freeze
verb freeze np
verb freeze|over
verb freeze|to_death
verb frighten np
verb frighten|away np
verb frisk np
verb frolic
verb frown
verb frustrate np
verb fry np
verb fuck np
verb fuck|up np
verb fulfill np
verb function
verb function as
verb fund np
verb furnish np
verb fuse
verb gag
verb gag np
verb gain np
verb gallop
verb gamble
verb gamble|away np
verb gargle
verb gasp
verb gather
verb gather np
verb gauge np
verb gawk
verb gawk at
verb gaze at
verb generate np
verb gesture
verb get motion active_only
verb get adj active_only
verb get into active_only
verb get np active_only
verb get np inf active_only
verb get np io active_only
verb get off active_only
verb get on active_only
verb get over active_only
verb get|ahead
verb get|along
verb get|along with
verb get|around np
verb get|away
verb get|away with
verb get|back motion
verb get|back np
verb get|bored
verb get|by
verb get|changed
verb get|done np
verb get|down
verb get|dressed
verb get|drunk
verb get|engaged
verb get|excited
verb get|hold of
verb get|hurt
verb get|in
verb get|injured
verb get|lost
verb get|married
verb get|off
verb get|on
verb get|on with
verb get|out
verb get|out np
verb get|out of
verb get|over_with np
verb get|ready
verb get|rid of
verb get|started
verb get|stuck
verb get|the_hang of
verb get|through
verb get|together
verb get|undressed
verb get|up
verb get|upset
verb get|used to
verb giggle
verb give np
verb give np dat
verb give|a_damn
verb give|away np
verb give|back np
verb give|back np dat
verb give|birth
verb give|in
verb give|in to
verb give|off np
verb give|out np
verb give|rise to
verb give|up
verb give|up ing
verb give|up np
verb give|way
verb glance at
verb glance through
verb glare at
verb glide motion
verb glimpse np
verb glisten
verb glow
verb glue np motion
verb gnaw
verb gnaw at
verb gnaw np
verb gnaw on
verb go motion
verb go adj
verb go bare
verb go down
verb go ing
verb go through
verb go up
verb go with
verb go|ahead
verb go|along motion
verb go|around motion
verb go|away
verb go|back motion
verb go|blind
verb go|by
verb go|down motion
verb go|for_a_swim
verb go|hand_in_hand with
verb go|home
verb go|in
verb goof
verb goof|around
verb go|off
verb goof|off
verb google np
verb go|on
verb go|on ing
verb go|on with
verb go|out motion
verb go|over motion
verb go|over np
verb go|sightseeing
verb gossip
verb gossip about
verb go|there
verb go|together
verb go|up motion
verb govern
verb govern np
verb go|wrong
verb grab np
verb grade np
verb graduate
verb graduate from
verb grant np
verb grant np dat
verb grasp np
verb graze
verb graze np
verb grease np
verb greet np
verb grieve
verb grieve for
verb grill
verb grill np
verb grimace
verb grin
verb grin at
verb grind np
verb grip np
verb grit np
verb groan
verb grope
verb grope for
verb grope np
verb grow
verb grow adj
verb grow np
verb grow|back
verb growl
verb growl at
verb grow|up
verb grumble
verb grumble about
verb guarantee io that
verb guarantee np
verb guarantee np io
verb guarantee that
verb guard np
verb guess
verb guess np
verb guess that state
verb guess wh
verb guide np motion
verb gulp
verb gulp|down np
verb hack np
verb hail it
verb hail np
verb hallucinate
verb halt
verb halt np
verb halve np
verb hammer
verb hammer np motion
verb hand np dat
verb handcuff np
verb hand|in np
verb handle np
verb hand|out np
verb hand|over np
verb hand|over np to
verb hang
verb hang np motion
verb hang refl
verb hang|around
verb hang|down
verb hang|on
verb hang|out
verb hang|up
verb hang|up np
verb happen
verb happen to
verb harass np
verb harbor np
verb harm np
verb harvest np
verb hasten motion
verb hasten inf
verb hasten np
verb hatch
verb hatch np
verb hate inf state
verb hate ing state
verb hate np state
verb hate that state
verb haul np motion
verb haunt np
verb have np state active_only
verb have np bare active_only
verb have|a_hard_time ing
verb have|back np
verb have|difficulty ing
verb have|fun
verb have|on np state
verb have|trouble ing
verb head motion
verb head for
verb heal
verb heal np
verb hear
verb hear about
verb hear from
verb hear np
verb hear np bare
verb hear np from
verb hear np ing
verb hear of
verb hear that
verb hear wh
verb heat np
verb heat|up np
verb heckle np
verb heed np
verb help
verb help bare
verb help inf
verb help np
verb help np bare
verb help np inf
verb help np with
verb help refl
verb help with
verb help|out
verb help|out np
verb help|up np
verb hesitate
verb hesitate inf
verb hibernate
verb hide
verb hide from
verb hide np
verb hide np from
verb highlight np
verb hike motion
verb hinder np
verb hint at
verb hint that
verb hire np
verb hiss
verb hiss at
verb hit np
verb hit upon
verb hit|back
verb hitch
verb hitchhike motion
verb hoist np
verb hold
verb hold np
verb hold|back np
verb hold|on
verb hold|on to
verb hold|out
verb hold|out np
verb hold|still
verb hold|up np
verb honk
verb honor np
verb hook|up np
verb hop motion
verb hope
verb hope for
verb hope inf
verb hope np
verb hope that
verb horrify np
verb host np
verb hover
verb howl
verb huddle
verb hug
verb hug np
verb hum
verb hum np
verb humiliate np
verb hunt
verb hunt for
verb hunt np
verb hurl np
verb hurry motion
verb hurry|up
verb hurt
verb hurt np
verb hurt refl
verb hustle
verb hypnotize np
verb identify np
verb identify refl
verb identify with
verb idolize np
verb ignite
verb ignite np
verb ignore np
verb illuminate np
verb illustrate np
verb imagine ing
verb imagine np
verb imagine that
verb imagine wh
verb imitate np
verb immigrate
verb impair np
verb implement np
verb imply np
verb imply that
verb import np
verb impose np
verb impose np on
verb impress np
verb imprison np
verb improve
verb improve np
verb improvise
verb improvise np
verb incite np
verb include np state
verb increase
verb increase np
verb incriminate np
verb incur np double
verb indicate np
verb indicate that
verb indicate wh
verb induce np
verb induce np inf
verb indulge in
verb indulge np
verb infect np
verb infiltrate np
verb inflate np
verb inflict np on
verb influence np
verb inform np
verb inform np about
verb inform np of
verb inform np that
verb infringe np
verb infringe on
verb infuriate np
verb inhabit np
verb inhale
verb inhale np
verb inherit np
verb inherit np from
verb initialize np
verb initiate np
verb inject np
verb injure np
verb inquire
verb inquire about
verb inquire wh
verb insert np motion
verb insist
verb insist on
verb insist that
verb inspect np
verb inspire np
verb inspire np inf
verb install np
verb instigate np
verb instill np
verb instruct np
verb instruct np inf
verb insult np
verb insure np
verb insure np against
verb integrate np
verb intend inf state
verb intend np state
verb interact
verb interact with
verb intercept np
verb interest np
verb interfere
verb interfere in
verb interfere with
verb interpret
verb interpret np
verb interpret np as
verb interrogate np
verb interrupt
verb interrupt np
verb intervene
verb intervene in
verb interview np
verb intimidate np
verb intoxicate np
verb intrigue np
verb introduce np
verb introduce np to
verb introduce refl
verb invade np
verb invent np
verb invest
verb invest in
verb invest np
verb invest np in
verb investigate
verb investigate np
verb investigate wh
verb invigorate np
verb invite np
verb invite np for
verb invite np inf
verb invite np to
verb involve np
verb involve np in
verb iron
verb iron np
verb irritate np
verb isolate np
verb issue np
verb itch
verb jam
verb jeopardize np
verb jerk
verb jilt np
verb jingle
verb jog motion
verb join
verb join np
verb join|in
verb joke
verb joke about
verb jot|down np
verb judge
verb judge by
verb judge np
verb judge np by
verb juggle
verb juggle np
verb jump motion
verb jump|off
verb jump|out
verb jump|up
verb justify np
verb keep adj
verb keep ing
verb keep np
verb keep np adj
verb keep np from
verb keep np ing
verb keep np nom
verb keep|away from
verb keep|away np
verb keep|company np
verb keep|going
verb keep|in_mind that
verb keep|in_touch
verb keep|in_touch with
verb keep|informed np
verb keep|on ing
verb keep|on np
verb keep|open np
verb keep|pace with
verb keep|posted np
verb keep|track of
verb keep|up
verb keep|up np
verb keep|up with
verb keep|watch
verb kick
verb kick np
verb kick|out np
verb kid
verb kid np
verb kidnap np double
verb kill
verb kill np
verb kill refl
verb kiss
verb kiss np
verb knead np
verb kneel
verb kneel|down
verb knit
verb knit np
verb knit np io
verb knock
verb knock at
verb knock on
verb knock|down np
verb knock|out np
verb knock|over np
verb know state
verb know about state
verb know np state
verb know of state
verb know that state
verb know wh state
verb label np
verb lace|up np
verb lack np state active_only
verb lag|behind
verb land
verb land np
verb lash np
verb last active_only
verb last np active_only
verb laugh
verb laugh about
verb laugh at
verb laugh|off np
verb launch np
verb launder np
verb lay np motion
verb lay|down np
verb lay|off np
verb lead motion
verb lead np motion
verb lead to
verb leaf through
verb leak
verb leak|out
verb lean motion
verb lean against
verb lean np motion
verb lean on
verb lean|back
verb lean|forward
verb lean|out
verb leap motion
verb learn
verb learn about
verb learn from
verb learn inf
verb learn np
verb learn np about
verb learn that
verb learn wh
verb lease np
verb leave
verb leave for
verb leave np
verb leave np adj
verb leave np dat
verb leave|alone np
verb leave|behind np
verb leave|in_the_lurch np
verb leave|on np
verb leave|open np
verb leave|out np
verb lecture
verb lecture np
verb legalize np
verb lend np
verb lend np dat
verb lessen
verb lessen np
verb let np motion
verb let np bare
verb let|down np
verb let|go
verb let|go of
verb let|in np
verb let|off np
verb let|out np
verb let|through np
verb levy np
verb liberate np
verb liberate np from
verb lick np
verb lie
verb lie_falsely written=lie
verb lie_falsely about written=lie
verb lie_falsely to written=lie
verb lie|around
verb lie|down motion
verb lift np
verb lift|up np
verb light np
verb light|up np
verb like inf state
verb like ing state
verb like np state
verb like np inf state
verb like that state
verb limit np
verb limit np to
verb limp
verb line|up
verb linger
verb link np
verb link np to
verb lisp
verb list np
verb listen
verb listen to
verb live
verb live np
verb live on
verb live with
verb live|on
verb live|together
verb load np
verb load np with
verb loan np dat
verb locate np
verb lock np
verb lock|in np
verb lock|out np
verb lock|up np
verb lodge np
verb log|in
verb log|on
verb log|out
verb long for
verb look motion
verb look adj
verb look after
verb look at
verb look for
verb look into
verb look like
verb look wh
verb look|around
verb look|around for
verb look|away
verb look|back
verb look|down
verb look|down on
verb look|forward to
verb look|in_the_eye np
verb look|on
verb look|out
verb look|out of
verb look|over np
verb look|up
verb look|up np
verb look|up to
verb loom
verb loosen np
verb lose
verb lose np
verb lose to
verb lose|face
verb lose|heart
verb lose|track of
verb lose|weight
verb love state
verb love inf state
verb love ing state
verb love np state
verb lower np
verb lug np motion
verb lure np motion
verb magnify np
verb mail np
verb mail np dat
verb maintain np
verb maintain that
verb major in
verb make np
verb make np adj
verb make np bare
verb make np from
verb make np io
verb make np nom
verb make np of
verb make|fun of
verb make|out np
verb make|sure that
verb make|up for
verb make|up np
verb make|up with
verb make|way
verb manage
verb manage inf
verb manage np
verb maneuver
verb maneuver np motion
verb manipulate np
verb manufacture np
verb march motion
verb marginalize np
verb mark np
verb marry
verb marry np
verb marvel at
verb mash np
verb massage np
verb master np
verb match state
verb match np state
verb mate
verb matter state
verb matter to
verb mature
verb maul np
verb mean inf state
verb mean np state
verb mean np by state
verb mean np to state
verb mean that state
verb mean|well
verb measure np
verb meddle
verb meddle in
verb meditate
verb meet
verb meet np
verb meet with
verb meet|up
verb melt
verb melt np
verb memorize np
verb mend np
verb mention np
verb mention that
verb mention wh
verb meow
verb merge
verb merge np
verb merge with
verb mesmerize np
verb mess with
verb mess|around
verb mess|up np
verb mete|out np
verb milk np
verb mince np
verb mind state
verb mind ing state
verb mind np state
verb mind wh state
verb minimize np
verb mint np
verb misbehave
verb misdial
verb misinterpret np
verb misjudge np
verb mislead np
verb misplace np
verb mispronounce np
verb miss
verb miss ing
verb miss np
verb miss|out on
verb misspell np
verb mistake np for
verb misunderstand
verb misunderstand np
verb mix
verb mix np
verb mix np with
verb mix|up np
verb mix|up np with
verb moan
verb mock np
verb moderate np
verb modify np
verb monitor np
verb mop np
verb mop|up np
verb mortify np
verb motivate np
verb motivate np inf
verb mount np
verb mourn
verb mourn np
verb move motion
verb move np motion
verb move|away
verb move|back motion
verb move|in
verb move|on
verb move|out
verb mow np
verb mug np
verb multiply
verb multiply np
verb multiply np by
verb mumble
verb mumble np
verb munch np
verb munch on
verb murder np
verb murmur
verb murmur np
verb muster np
verb mutate
verb mute np
verb mutter
verb mutter np
verb nag
verb nag np
verb nail np motion
verb name np
verb name np after
verb name np nom
verb nap
verb narrow|down np
verb need inf state
verb need np state
verb need np inf state
verb neglect inf
verb neglect np
verb negotiate
verb negotiate np
verb negotiate with
verb nest
verb nip np
verb nod
verb nod np
verb nod to
verb nod|off
verb nominate np
verb normalize
verb normalize np
verb note np
verb note that
verb notice np
verb notice that
verb notice wh
verb notify np
verb notify np of
verb nourish np
verb nurse np
verb obey
verb obey np
verb object
verb object that
verb object to
verb oblige np inf
verb observe np
verb observe that
verb observe wh
verb obstruct np
verb obtain np
verb occupy np
verb occur double
verb occur to double
verb offend np
verb offer inf
verb offer np
verb offer np dat
verb oil np
verb omit np double
verb ooze motion
verb open
verb open np
verb open|up
verb operate
verb operate np
verb operate on
verb oppose np
verb oppress np
verb opt for
verb opt inf
verb optimize np
verb orbit np
verb order
verb order np
verb order np inf
verb order np io
verb organise np
verb organize np
verb originate
verb originate from
verb ostracize np
verb oust np
verb outbid np
verb outlaw np
verb outlive np
verb outrage np
verb outrun np
verb outsmart np
verb outsource np
verb overcharge np
verb overcome np
verb overcook np
verb overdo np
verb overeat
verb overemphasize np
verb overestimate np
verb overexert refl
verb overflow
verb overhear np
verb overlook np
verb overpower np
verb overreact
verb override np
verb oversleep
verb overstep np double
verb overtake
verb overtake np
verb overturn
verb overwhelm np
verb overwork
verb owe np state
verb owe np dat state
verb own np state
verb pace
verb pack
verb pack np
verb pack|up np
verb paddle motion
verb paint
verb paint np
verb paint np adj
verb pale
verb pamper np
verb panic
verb pant
verb paralyze np
verb pardon np
verb park
verb park np
verb part
verb part with
verb participate
verb participate in
verb party
verb pass
verb pass np
verb pass np dat
verb pass|away
verb pass|by
verb pass|on np
verb pass|on np to
verb pass|out
verb pass|over np
verb pat np
verb patch np
verb patent np
verb patrol double
verb patronize np
verb patter
verb pause
verb pave np
verb pawn np
verb pay
verb pay for
verb pay np
verb pay np dat
verb pay np for
verb pay|attention
verb pay|attention to
verb pay|back np
verb pay|back np dat
verb pay|back np io
verb pay|off
verb pay|off np
verb pee
verb peek
verb peel np
verb peel|off
verb peer
verb pelt np with
verb penetrate np
verb perceive np
verb perceive np as
verb perfect np
verb perforate np
verb perform
verb perform np
verb perish
verb permit np double
verb permit np inf double
verb perpetrate np
verb perplex np
verb persevere
verb persist
verb perspire
verb persuade np
verb persuade np inf
verb persuade np that
verb pester np
verb pet np
verb phone
verb phone np
verb photocopy np
verb photograph np
verb phrase np
verb pick np
verb pick on
verb pick|out np
verb pick|up np
verb picnic
verb picture np
verb pierce np
verb pile np motion
verb pile|up
verb pile|up np
verb pin np motion
verb pinch np
verb pique np
verb piss
verb piss|off np
verb pitch np
verb pity np state
verb place np motion
verb plague np
verb plan double
verb plan inf double
verb plan np double
verb plan on double
verb plant np
verb plaster np
verb play
verb play np
verb play|along
verb play|around
verb play|down np
verb play|hooky
verb play|on
verb play|second_fiddle
verb plead for
verb plead with
verb please np
verb pledge inf
verb pledge np
verb plot np
verb plow np
verb pluck np
verb plug np
verb plug|in np
verb plunder np
verb plunge motion
verb point at
verb point np at
verb point to
verb point|out np
verb point|out that
verb poison np
verb poke np
verb polish np
verb pollute np
verb ponder
verb ponder np
verb pop
verb popularize np
verb populate np
verb pop|up
verb pose
verb pose as
verb pose np
verb possess np state
verb post np
verb postpone np
verb pound
verb pour motion
verb pour it
verb pour np motion
verb pour np io
verb pour|out np
verb pout
verb powder np
verb practice
verb practice ing
verb practice np
verb practise
verb practise np
verb praise np
verb praise np for
verb pray
verb pray for
verb pray that
verb pray to
verb pre-empt np
verb preach
verb preach np
verb precede np
verb predict np
verb predict that
verb predict wh
verb prefer inf double state
verb prefer ing double state
verb prefer np double state
verb prefer np to double state
verb preheat np
verb prejudge np
verb preoccupy np
verb prepare
verb prepare for
verb prepare inf
verb prepare np
verb prepare np for
verb prescribe np
verb prescribe np dat
verb present np
verb present np to
verb preserve np
verb press
verb press np
verb pressure np inf
verb presume that state
verb pretend
verb pretend inf
verb pretend that
verb prevail
verb prevent np
verb prevent np from
verb prick np
verb print
verb print np
verb print|out np
verb prioritize np
verb probe np
verb proceed
verb proceed with
verb process np
verb procrastinate
verb produce np
verb profit from
verb program double
verb program np double
verb progress
verb prohibit np
verb prolong np
verb promise
verb promise inf
verb promise io that
verb promise np
verb promise np dat
verb promise np subjinf
verb promise that
verb promote np
verb promote np to
verb prompt np inf
verb pronounce np
verb proofread np
verb propel np double
verb propose ing
verb propose np
verb propose that
verb propose to
verb prop|up np
verb prosecute np
verb prosper
verb protect np
verb protect np against
verb protect np from
verb protest
verb protest against
verb protest np
verb prove nom
verb prove np
verb prove np to
verb prove that
verb prove to that
verb provide for
verb provide np
verb provide np with
verb provoke np
verb prune np
verb pry
verb pry into
verb pry|open np
verb publish np
verb puff
verb pull
verb pull np motion
verb pull on
verb pull|down np
verb pull|out np
verb pull|over
verb pull|together refl
verb pull|up np
verb pump np motion
verb pump|up np
verb punch np
verb punish np
verb punish np for
verb purchase np
verb purr
verb pursue np
verb push
verb push np motion
verb push np inf
verb push|around np
verb push|aside np
verb push|away np
verb put np motion
verb put|aside np
verb put|away np
verb put|back np motion
verb put|down np
verb put|forward np
verb put|in np
verb put|off np
verb put|on np
verb put|on_hold np
verb put|out np
verb putt
verb put|together np
verb put|up np
verb put|up with
verb puzzle np
verb qualify
verb qualify for
verb quarantine np
verb quarrel
verb quarrel about
verb quarrel with
verb quell np
verb quench np
verb question np
verb queue
verb queue|up
verb quiet|down
verb quit
verb quit ing
verb quit np
verb quiz np
verb quote from
verb quote np
verb race motion
verb rack np
verb rage
verb raid np
verb rain it
verb rain|cats_and_dogs it
verb raise np
verb rake np
verb ram np
verb range
verb rank
verb rank np
verb ransack np
verb rap
verb rape np
verb rate np
verb rattle
verb ravage np
verb rave
verb reach for
verb reach np
verb reach|out np
verb react
verb react to
verb read
verb read about
verb read np
verb read np dat
verb read that
verb read to
verb read|aloud np
verb read|on
verb read|out np
verb read|through np
verb realise np
verb realise that
verb realize np
verb realize that
verb realize wh
verb reap np
verb rearrange np
verb reassess np
verb reassure np
verb rebel double
verb rebel against double
verb reboot np
verb rebuild np
verb recall np state
verb recall that state
verb recall wh state
verb recapture np
verb recede
verb receive np
verb receive np from
verb reciprocate
verb recite np
verb reckon that state
verb reckon with
verb reclaim np
verb recognise np
verb recognize np
verb recognize np as
verb recognize np by
verb recognize that
verb recommend ing
verb recommend np
verb recommend np dat
verb recommend np inf
verb recommend that
verb reconcile
verb reconcile np
verb reconcile np with
verb reconsider
verb reconsider np
verb record np
verb recover
verb recover from
verb recover np
verb recruit np
verb recur double
verb recycle np
verb redecorate np
verb redeem np
verb redesign np
verb redirect np
verb redo np
verb reduce np
verb reek
verb reek of
verb reelect np
verb refer np to double
verb refer to double
verb refill np
verb reflect np
verb reflect on
verb reform np
verb reformat np double
verb refrain from
verb refresh np
verb refrigerate np
verb refuel
verb refund np
verb refuse
verb refuse inf
verb refuse np
verb refuse np dat
verb refuse np io
verb refute np
verb regain np
verb regard np as state
verb regard refl as
verb register
verb register for
verb register np
verb regret inf double state
verb regret ing double state
verb regret np double state
verb regret that double state
verb regulate np
verb rehearse
verb rehearse np
verb reign
verb reimburse np
verb reimburse np for
verb reinstall np
verb reinvent np
verb reject np
verb rejoice
verb rejuvenate np
verb relate np
verb relate to state
verb relax
verb relax np
verb release np
verb release np from
verb relent
verb relieve np
verb rely on
verb rely upon
verb remain
verb remain adj
verb remain nom
verb remark that
verb remarry
verb remedy np
verb remember
verb remember inf
verb remember ing
verb remember np
verb remember that
verb remember wh
verb remind np
verb remind np about
verb remind np inf
verb remind np of
verb remind np that
verb remodel np
verb remove np
verb remove np from
verb renew np
verb renovate np
verb rent np
verb rent np to
verb rent|out np
verb reopen
verb reopen np
verb repaint np
verb repair np
verb repay np
verb repay np dat
verb repeat np
verb repeat refl
verb repeat that
verb repel np
verb repent np
verb rephrase np
verb replace np
verb replace np with
verb reply
verb reply np
verb reply that
verb reply to
verb report np
verb report np to
verb report on
verb report that
verb report to
verb represent np
verb reprimand np
verb reprint np
verb reproach np
verb request np
verb request np inf
verb request that
verb require np state
verb require np inf
verb require that state
verb reschedule np
verb rescue np
verb rescue np from
verb research
verb research np
verb resemble np state active_only
verb resent np
verb reserve
verb reserve np
verb resign
verb resign as
verb resign from
verb resign refl to
verb resist
verb resist np
verb resolve inf
verb resolve np
verb resort to
verb resound
verb respect np state
verb respond
verb respond to
verb rest
verb rest on
verb restart np
verb restore np
verb restrain np
verb restrain refl
verb restrict np
verb restrict np to
verb result from
verb result in
verb resume np
verb retain np
verb retaliate
verb rethink np
verb retire
verb retort that
verb retouch np
verb retrace np
verb retract np
verb retreat
verb retrieve np
verb retry
verb retry np
verb return motion
verb return np
verb return np dat
verb reveal np
verb reveal np to
verb reveal that
verb revel in
verb reverse np
verb review np
verb revise np
verb revive np
verb revolt
verb revolve
verb revolve around
verb reward np
verb reward np for
verb reword np
verb rewrite np
verb rhyme
verb rhyme with
verb rid np of
verb ride motion
verb ride np
verb ride|along
verb ridicule np
verb rig np
verb ring
verb ring np
verb rinse np
verb rinse|out np
verb riot
verb rip
verb rip np
verb rip|off np
verb rip|out np
verb rip|up np
verb rise
verb risk ing
verb risk np
verb roam
verb roam np
verb roar
verb roast np
verb rob np
verb rob np of
verb rock np
verb roll motion
verb roll np motion
verb roll|down np
verb rollerblade
verb roll|out np
verb roll|over
verb roll|up np
verb root for
verb rot
verb rotate
verb rotate np
verb round|up np
verb row motion
verb row np
verb rub np
verb rub|in np
verb rub|off on
verb ruin np
verb rule
verb rule np
verb rule over
verb rule|out np
verb ruminate
verb rummage
verb rummage through
verb run motion
verb run after
verb run along
verb run down
verb run for
verb run into
verb run np
verb run up
verb run|around
verb run|away
verb run|back motion
verb run|down
verb run|off
verb run|out
verb run|out of
verb run|over np
verb rush motion
verb rush np
verb rust
verb rustle
verb sack np
verb sacrifice np
verb sadden np
verb saddle np
verb sail motion
verb sail np
verb salt np
verb salute
verb salute np
verb sample np
verb sanction np
verb satisfy np
verb save
verb save np
verb save np from
verb save np io
verb save|face
verb save|up
verb savor np
verb saw np
verb saw|off np
verb say
verb say np
verb say np about
verb say np to
verb say that
verb say to that
verb say wh
verb say|hello to
verb say|hi to
verb say|thank_you
verb scam np
verb scan np
verb scare np
verb scare|away np
verb scare|off np
verb scatter
verb scatter np
verb schedule np
verb schedule np for
verb scold np
verb scold np for
verb scoop np
verb score
verb score np
verb scout np
verb scowl
verb scramble motion
verb scrap np
verb scrape np
verb scrape|off np
verb scratch
verb scratch np
verb scream
verb scream at
verb scream for
verb scream np
verb screech
verb screw np motion
verb screw|up
verb screw|up np
verb scribble
verb scribble np
verb scroll
verb scrub np
verb seal np
verb seal|off np
verb search
verb search for
verb search np
verb search np for
verb season np
verb secure np
verb sedate np
verb see
verb see np
verb see np as
verb see np bare
verb see np ing
verb see that
verb see through
verb see wh
verb see|again np
verb see|eye_to_eye with
verb seek inf
verb seek np
verb seem adj state
verb seem it that state
verb seem like state
verb seem raise state
verb seem to adj state
verb see|off np
verb seize np
verb select np
verb sell
verb sell np
verb sell np dat
verb sell np to
verb send np motion
verb send np dat
verb send np to
verb send|away np
verb send|back np
verb send|off np
verb sense np
verb sense that
verb sentence np
verb sentence np to
verb separate
verb separate np
verb separate np from
verb serve
verb serve as
verb serve np
verb serve np dat
verb set
verb set np motion
verb set|aside np
verb set|foot in
verb set|free np
verb set|off
verb set|off np
verb set|out
verb set|sail
verb settle
verb settle for
verb settle np
verb settle|down
verb settle|in
verb set|up np
verb sew
verb sew np
verb sew|on np
verb shadow np
verb shake
verb shake np
verb shake|off np
verb shape np
verb share
verb share np
verb share np with
verb sharpen np
verb shatter
verb shatter np
verb shave
verb shave np
verb shave|off np
verb shear np
verb shed np
verb shell np
verb shelter np
verb shelve np
verb shield np
verb shield np from
verb shift
verb shift np
verb shimmer
verb shine
verb shine np
verb ship np
verb shirk np
verb shit
verb shiver
verb shiver with
verb shock np
verb shoo np motion
verb shoo|away np
verb shoot
verb shoot at
verb shoot np
verb shoot|down np
verb shop
verb shoplift
verb shorten np
verb shout
verb shout at
verb shout for
verb shout np
verb shove np motion
verb shovel np
verb show io that
verb show io wh
verb show np
verb show np dat
verb show that
verb show wh
verb show|around np
verb shower
verb shower np with
verb show|off
verb show|off np
verb show|up
verb shred np
verb shriek
verb shrink
verb shrink from
verb shrink np
verb shrug
verb shrug np
verb shudder
verb shuffle motion
verb shuffle np
verb shun np
verb shut
verb shut np
verb shut|down np
verb shut|off np
verb shut|up
verb sicken np
verb side with
verb sigh
verb sign
verb sign np
verb signal np
verb sign|up
verb sign|up for
verb silence np
verb simmer
verb simplify np
verb sin
verb sing
verb sing np
verb sing np dat
verb sing|along
verb sink motion
verb sink np
verb sip np
verb sit motion
verb sit|around
verb sit|down motion
verb sit|still
verb sit|up
verb skate motion
verb skateboard
verb sketch np
verb ski
verb skid
verb skim np
verb skip motion
verb skip np
verb skydive
verb slack|off
verb slam
verb slam np
verb slander np
verb slant
verb slap np
verb slaughter np
verb sleep
verb sleep|a_wink
verb sleep|in
verb sleep|on
verb sleepwalk
verb slice np
verb slide motion
verb slide np motion
verb slip motion
verb slip np
verb slip np dat
verb slip|away
verb slip|out
verb slit np
verb slosh
verb slow|down
verb slow|down np
verb slump
verb slur
verb smack np
verb smash into
verb smash np
verb smell
verb smell adj state
verb smell like state
verb smell np
verb smell of state
verb smile
verb smile at
verb smile|back
verb smirk
verb smoke
verb smoke np
verb smooth np
verb smuggle np motion
verb snap
verb snap at
verb snap np
verb snatch np
verb sneak motion
verb sneak|in
verb sneak|out
verb sneak|up
verb sneak|up on
verb sneeze
verb sniff
verb sniff np
verb snooze
verb snore
verb snorkel
verb snow it
verb snowboard
verb snub np double
verb snuggle
verb snuggle|up to
verb soak np
verb soak|up np
verb soar
verb sob
verb sober|up
verb soften np
verb soil np
verb solve np
verb soothe np
verb sort np
verb sort|out np
verb sound
verb sound adj state
verb sound like state
verb sow
verb sow np
verb spare np
verb spare np io
verb spark np
verb sparkle
verb spay np
verb speak
verb speak about
verb speak np
verb speak of
verb speak to
verb speak with
verb specialize in
verb specify np
verb specify wh
verb speed motion
verb speed|up
verb speed|up np
verb spell
verb spell np
verb spend np
verb spend np on
verb spill np
verb spill|over
verb spin
verb spin np
verb spit
verb spit np
verb spit|out np
verb splash
verb splash np
verb split
verb split np
verb split|up
verb spoil
verb spoil np
verb sponge
verb sponsor np
verb spot np
verb sprain np
verb spray np
verb spread
verb spread np
verb spread|out
verb spread|out np
verb spring from
verb sprinkle np motion
verb sprinkle np with
verb sprint motion
verb sprout
verb spur np
verb spy
verb spy on
verb squander np
verb squash np
verb squat
verb squeak
verb squeeze motion
verb squeeze np
verb squint
verb squirt np motion
verb stab np
verb stabilize np
verb stab|to_death np
verb stack np
verb stage np
verb stagger motion
verb stain np
verb stall
verb stall np
verb stammer
verb stammer np
verb stamp
verb stamp np
verb stand
verb stand by
verb stand for
verb stand np
verb stand|around
verb stand|out
verb stand|still
verb stand|up
verb stand|up for
verb stare motion
verb stare at
verb start
verb start inf
verb start ing
verb start np
verb start with
verb startle np
verb start|up np
verb starve
verb starve|to_death
verb state np
verb state that
verb station np
verb stay
verb stay adj
verb stay nom
verb stay with
verb stay|away
verb stay|away from
verb stay|behind
verb stay|out
verb stay|out of
verb stay|together
verb stay|up
verb steal
verb steal np
verb steal np from
verb steam
verb steam np
verb steer
verb steer np
verb stem from state
verb step motion
verb step on
verb step|aside
verb step|back
verb step|down
verb step|forward
verb stick
verb stick np motion
verb stick to
verb stick|out np
verb stick|together
verb stifle np
verb stimulate np
verb sting
verb sting np
verb stink
verb stink of
verb stir
verb stir np
verb stir|up np
verb stitch np
verb stoop
verb stoop to
verb stop
verb stop ing
verb stop np
verb stop np from
verb stop|by
verb store np
verb storm motion
verb storm np
verb stow np
verb straighten np
verb straighten|out np
verb straighten|up np
verb strain np
verb strangle np
verb stray from
verb stream motion
verb stream np
verb strengthen np
verb stress np
verb stress that
verb stress|out np
verb stretch
verb stretch np
verb stretch|out
verb stretch|out np
verb strike
verb strike np
verb strike np as
verb strip
verb strip np of
verb stroke np
verb stroll motion
verb struggle
verb struggle for
verb struggle inf
verb struggle with
verb stub np
verb stub|out np
verb study
verb study for
verb study np
verb stuff np motion
verb stumble motion
verb stumble upon
verb stun np
verb stutter
verb subject np to
verb submit np double
verb submit to double
verb subscribe to
verb substitute for
verb subtract np
verb subtract np from
verb succeed
verb succeed in
verb succeed np
verb succumb to
verb suck
verb suck np
verb suck on
verb sue
verb sue np
verb sue np for
verb suffer
verb suffer from
verb suffer np
verb suffice
verb suffocate
verb suffocate np
verb suggest ing
verb suggest np
verb suggest np to
verb suggest that
verb suit np state active_only
verb sulk
verb summarize np
verb summon np
verb sum|up np
verb supervise np
verb supply np
verb supply np with
verb support np
verb suppose that state
verb suppress np
verb surf
verb surf np
verb surpass np
verb surprise np
verb surrender
verb surrender np
verb surrender to
verb surround np
verb survey np
verb survive
verb survive np
verb suspect np state
verb suspect np of state
verb suspect that state
verb suspend np
verb sustain np
verb swallow
verb swallow np
verb swap np
verb swap np for
verb swap np with
verb swarm motion
verb swear
verb swear at
verb swear inf
verb swear np
verb swear that
verb sweat
verb sweep
verb sweep np
verb sweep|away np
verb sweep|up np
verb swell
verb swell|up
verb swerve
verb swim motion
verb swim across
verb swing
verb swing np
verb switch
verb switch np
verb switch to
verb switch|off np
verb switch|on np
verb swivel
verb symbolize np
verb sympathize with
verb sync np
verb synchronize np
verb tackle np
verb tag np
verb tailgate
verb tailor np
verb tailor np to
verb take after
verb take np motion
verb take np for
verb take np from
verb take|along np
verb take|apart np
verb take|away np
verb take|away np from
verb take|back np
verb take|care
verb take|care of
verb take|cover
verb take|down np
verb take|for_granted np
verb take|forever
verb take|hostage np
verb take|in np
verb take|long
verb take|note of
verb take|off
verb take|off np
verb take|on np
verb take|out np
verb take|over
verb take|over np
verb take|part
verb take|part in
verb take|place
verb take|prisoner np
verb take|root
verb take|the_plunge
verb take|up np
verb talk
verb talk about
verb talk np
verb talk np into
verb talk to
verb talk with
verb talk|on
verb talk|over np
verb tame np
verb tan
verb tap np
verb tap on
verb tape np
verb target np
verb taste adj state
verb taste like state
verb taste np
verb taste of state
verb tattoo np
verb tax np
verb teach
verb teach io that
verb teach io wh
verb teach np
verb teach np dat
verb teach np inf
verb tear
verb tear np motion
verb tear|apart np
verb tear|down np
verb tear|off np
verb tear|open np
verb tear|out np
verb tear|up np
verb tease np
verb teem with
verb telephone
verb telephone np
verb tell io
verb tell io about
verb tell io that
verb tell io wh
verb tell np
verb tell np dat
verb tell np from
verb tell np inf
verb tell on
verb tell that
verb tell wh
verb tell|apart np
verb tell|off np
verb tempt np
verb tempt np inf
verb tend inf state
verb tend to
verb terrify np
verb terrorize np
verb test np
verb testify
verb testify against
verb testify that
verb text
verb text np
verb thank for
verb thank np
verb thank np for
verb thaw
verb thaw np
verb thicken
verb thicken np
verb think
verb think about
verb think np
verb think np about
verb think np of
verb think of
verb think that
verb think wh
verb think|back
verb think|over np
verb think|up np
verb thread np
verb threaten inf
verb threaten np
verb threaten np with
verb thrill np
verb throb
verb throw np motion
verb throw np at
verb throw np dat
verb throw|away np
verb throw|back np
verb throw|in np
verb throw|out np
verb throw|up
verb thrust np motion
verb thunder it
verb thwart np
verb tick
verb tickle
verb tickle np
verb tick|off np
verb tidy np
verb tidy|up
verb tidy|up np
verb tie np
verb tie np to
verb tie|together np
verb tie|up np
verb tighten np
verb tinker
verb tip np
verb tip|over
verb tiptoe motion
verb tire np
verb toast np
verb toil
verb tolerate np
verb torment np
verb torpedo np
verb torture np
verb toss np motion
verb toss np dat
verb touch np
verb tour np
verb tow np
verb tow|away np
verb trace np
verb track np
verb track|down np
verb trade in
verb trade np
verb trade np for
verb trade with
verb train
verb train np
verb trample np
verb trample on
verb transfer double
verb transfer np double motion
verb transform into
verb transform np
verb transform np into
verb translate
verb translate np
verb translate np from
verb translate np into
verb transmit np double
verb transport np motion
verb trap np
verb travel motion
verb travel|around
verb treasure np
verb treat np
verb treat np as
verb treat np like
verb treat np to
verb tremble
verb tremble with
verb trick np
verb trigger np
verb trim np
verb trip
verb trip over
verb triple
verb triple np
verb triumph
verb trot motion
verb trouble np
verb trump np
verb trust in state
verb trust np state
verb trust that state
verb try
verb try inf
verb try ing
verb try np
verb try|on np
verb try|out np
verb tuck np motion
verb tuck|in np
verb tumble motion
verb tune np
verb turn motion
verb turn adj
verb turn into
verb turn np
verb turn np into
verb turn to
verb turn|around
verb turn|around np
verb turn|away
verb turn|back
verb turn|back np
verb turn|down np
verb turn|in np
verb turn|off np
verb turn|on np
verb turn|out
verb turn|out adj
verb turn|out it that
verb turn|out nom
verb turn|over np
verb turn|up
verb turn|up np
verb tutor np
verb tweet
verb tweet np
verb twiddle np
verb twirl
verb twirl np
verb twist np
verb twitch
verb type
verb type np
verb unbuckle np
verb unbutton np
verb underestimate np
verb undergo np
verb underline np
verb undermine np
verb understand state
verb understand np state
verb understand np by
verb understand that state
verb understand wh state
verb undertake inf
verb undertake np
verb undo np
verb undress
verb undress np
verb unfold
verb unfold np
verb unify np
verb unite
verb unite np
verb unload np
verb unlock np
verb unmask np
verb unpack
verb unpack np
verb unplug np double
verb unscrew np
verb unsettle np
verb untie np
verb unveil np
verb unwrap np double
verb update np
verb upgrade np
verb upload np
verb upset np double
verb urge np inf
verb urinate
verb use np
verb use np as
verb use|up np
verb utter np
verb vacate np
verb vaccinate np
verb vaccinate np against
verb vacuum
verb vacuum np
verb validate np
verb value np state
verb vandalize np
verb vanish
verb vary
verb vary np
verb veil np
verb verify np
verb verify that
verb veto np
verb vibrate
verb view np
verb view np as
verb violate np
verb visit
verb visit np
verb volunteer
verb volunteer inf
verb vomit
verb vomit np
verb vote
verb vote against
verb vote for
verb vote on
verb vouch for
verb vow inf
verb vow np
verb waddle
verb wade motion
verb wag
verb wag np
verb wage np
verb wail
verb wait
verb wait for
verb wait inf
verb wait on
verb wake
verb wake np
verb wake|up
verb wake|up np
verb walk motion
verb walk along
verb walk np motion
verb walk|around
verb walk|away
verb walk|back motion
verb walk|by
verb walk|in
verb walk|on motion
verb walk|out
verb wander motion
verb wander|around
verb wane
verb want inf state
verb want np state
verb want np inf state
verb want that state
verb warm np
verb warm|up
verb warm|up np
verb warn np
verb warn np about
verb warn np against
verb warn np inf
verb warn np of
verb warn np that
verb warn of
verb warn that
verb warrant np
verb wash
verb wash np
verb wash|away np
verb wash|off np
verb wash|up
verb waste np
verb waste np on
verb watch
verb watch np
verb watch np bare
verb watch np ing
verb watch over
verb watch wh
verb watch|out
verb watch|out for
verb watch|TV
verb water np
verb wave
verb wave at
verb wave np
verb wave to
verb wax np
verb weaken
verb weaken np
verb wear np
verb wear|off
verb wear|out
verb wear|out np
verb weave
verb weave np
verb weed np
verb weep
verb weigh np active_only
verb weigh refl active_only
verb welcome np
verb weld
verb weld np
verb wet np
verb whack np
verb whimper
verb whine
verb whine about
verb whip np
verb whisk np
verb whisper
verb whisper np
verb whisper np to
verb whisper that
verb whistle
verb whistle np
verb whiten np
verb widen
verb widen np
verb wiggle
verb wiggle np
verb wilt
verb win
verb win np
verb wind np motion
verb windsurf
verb wind|up np
verb wink
verb wink at
verb wipe np
verb wipe np adj
verb wipe|away np
verb wipe|off np
verb wipe|out np
verb wipe|up np
verb wish
verb wish for
verb wish inf
verb wish np io
verb wish that
verb withdraw
verb withdraw from
verb withdraw np
verb withdraw np from
verb wither
verb withhold np from
verb withstand np
verb witness np
verb wonder
verb wonder about
verb wonder wh
verb work
verb work as
verb work for
verb work on
verb work through
verb work|on
verb work|out
verb work|out np
verb work|overtime
verb work|together
verb work|wonders
verb worry
verb worry about
verb worry np
verb worry that
verb worsen
verb worsen np
verb worship np double
verb wound np
verb wrap np
verb wrap np in
verb wrap|up np
verb wreck np
verb wrestle
verb wrestle with
verb wring np
verb wring|out np
verb wrinkle
verb wrinkle np
verb write
verb write about
verb write np
verb write np dat
verb write that
verb write to
verb write|back
verb write|down np
verb x-ray np
verb xerox np
verb yawn
verb yell
verb yell at
verb yell np
verb yield
verb yield np
verb yield to
verb zip|up np
