adj abandoned
adj abdominal
adj able
adj able inf
adj abnormal
adj abominable
adj abridged
adj abrupt
adj absent
adj absent from
adj absentminded
adj absolute
adj absorbed in
adj abstract
adj absurd
adj abundant
adj abusive
adj academic
adj acceptable
adj acceptable to
adj accessible
adj accessible to
adj accidental
adj accountable
adj accountable for
adj accurate
adj accustomed to
adj acid
adj acoustic
adj acquainted with
adj acrid
adj active
adj actual attributive
adj acute
adj adaptable
adj addicted
adj addicted to
adj addictive
adj additional
adj adept
adj adept at
adj adequate
adj adjacent
adj adjoining
adj administrative
adj admirable
adj adorable
adj adult
adj advanced
adj adventurous
adj advisable
adj advisory
adj aerial
adj affectionate
adj affordable
adj afraid predicative
adj afraid inf predicative
adj afraid of predicative
adj afraid that predicative
adj African
adj aggressive
adj aging
adj agitated
adj agreeable
adj agricultural
adj aimless
adj air-conditioned
adj airtight
adj ajar predicative
adj alcoholic
adj alert
adj Algerian
adj alien
adj alike predicative
adj alive predicative
adj all_right predicative
adj alleged
adj allergic
adj allergic to
adj allowed
adj alone predicative
adj aloof
adj alphabetical
adj alright predicative
adj alternative
adj amazed
adj amazed at
adj amazed that
adj amazing
adj ambidextrous
adj ambiguous
adj ambitious
adj American
adj amiable
adj ample
adj amused
adj amusing tough
adj analytical
adj ancient
adj angry er
adj angry about er
adj angry at er
adj angry that er
adj angry with er
adj animated
adj annoyed
adj annoyed at
adj annoyed with
adj annoying tough
adj annual
adj anonymous
adj anorexic
adj antique
adj anxious
adj anxious about
adj anxious inf
adj appalled
adj appalling
adj apparent
adj appealing
adj appetizing
adj applicable
adj appropriate
adj appropriate for
adj approximate
adj apt
adj apt inf
adj Arabic
adj arbitrary
adj architectural
adj Arctic
adj ardent
adj arduous
adj armed
adj arrogant
adj articulate
adj artificial
adj artistic
adj ashamed predicative
adj ashamed inf predicative
adj ashamed of predicative
adj Asian
adj asleep predicative
adj assertive
adj astonished
adj astonishing
adj at_a_loss predicative
adj athletic
adj atomic
adj attentive
adj attracted to predicative
adj attractive
adj auditory
adj Australian
adj authorized
adj authorized inf
adj autistic
adj automatic
adj auxiliary
adj available
adj average
adj avid
adj avoidable
adj awake predicative
adj aware predicative
adj aware of predicative
adj aware that predicative
adj away predicative
adj awesome
adj awful tough
adj awkward tough
adj back predicative
adj backward
adj bad comparative=worse superlative=worst tough
adj bad at comparative=worse superlative=worst tough
adj bad-tempered
adj baffled
adj balanced
adj bald er
adj ballistic
adj bankrupt
adj barbaric
adj bare
adj barefoot
adj basic
adj Basque
adj battered
adj bearded
adj beautiful tough
adj bedridden
adj beige
adj believable
adj beneficial
adj beneficial to
adj benevolent
adj bent
adj Berber
adj bestselling attributive
adj bewildered
adj biased
adj biblical
adj big er
adj bilingual
adj binding
adj biological
adj bisexual
adj bitter
adj bitterly_cold
adj bizarre
adj black er
adj black-and-white
adj bland
adj blank
adj bleak
adj blessed
adj blind
adj blocked
adj blond
adj blond-haired
adj blonde
adj bloody er
adj blue er
adj blunt er
adj blurry
adj bodily attributive
adj boiled
adj boiling
adj bold er
adj booked
adj bored
adj bored with
adj boring tough
adj born
adj bossy er
adj botanical
adj bottom attributive
adj bound
adj bound for predicative
adj brand_new
adj brave er
adj Brazilian
adj breathless
adj breathtaking
adj brief er
adj bright er
adj bright_red
adj brilliant
adj British
adj broad er
adj broke predicative
adj broken
adj brown er
adj brutal
adj Buddhist
adj Bulgarian
adj bulky er
adj bulletproof
adj bumpy
adj burning
adj bustling
adj busy er
adj busy with er
adj bygone attributive
adj calm er
adj Canadian
adj canned
adj cantankerous
adj capable
adj capable of
adj cardiac
adj carefree
adj careful
adj careful with
adj careless
adj casual
adj Catalan
adj catastrophic
adj catchy er
adj Catholic
adj Caucasian
adj cautious
adj celebrated
adj cellular
adj central
adj cerebral
adj certain
adj certain of
adj certain that
adj certain wh
adj challenging
adj chapped
adj characteristic
adj characteristic of
adj charismatic
adj charitable
adj charming
adj cheap er tough
adj cheeky
adj cheerful
adj chemical
adj chic
adj chief attributive
adj child's_play predicative
adj childish
adj Chilean
adj chilly er
adj Chinese
adj choosy
adj Christian
adj chronic
adj chubby er
adj circular
adj circumspect
adj civic
adj civil
adj civilian
adj civilized
adj classic
adj classical
adj claustrophobic
adj clean er
adj clear er
adj clear to er
adj clever er
adj climatic
adj close er
adj close to er
adj closed
adj clothed
adj cloudless
adj cloudy er
adj clueless
adj clumsy
adj cluttered
adj coastal
adj cold er
adj cold-blooded
adj cold-hearted
adj collective
adj colloquial
adj Colombian
adj color-blind
adj colored
adj colorful
adj colorless
adj comfortable tough
adj comforting
adj comic
adj commercial
adj common
adj communist
adj compact
adj comparable
adj comparable to
adj compatible
adj compatible with
adj competent
adj competitive
adj complete
adj complex
adj complicated tough
adj composed of
adj comprehensive
adj compulsive
adj compulsory
adj conceited
adj conceivable
adj concentric
adj concerned
adj concerned about
adj concerned that
adj concise
adj concrete
adj confident
adj confident of
adj confident that
adj confidential
adj confused
adj confusing
adj connected
adj conscientious
adj conscious
adj conscious of
adj consecutive
adj conservative
adj considerable
adj considerate
adj consistent
adj consistent with
adj conspicuous
adj constant
adj constitutional
adj constructive
adj contagious
adj contemporary
adj contemptuous
adj content
adj content with
adj contented
adj continuous
adj contradictory
adj contrary
adj controversial
adj convenient tough
adj convinced
adj convinced of
adj convinced that
adj convincing
adj cool er
adj cooperative
adj cordial
adj corporate attributive
adj correct
adj corresponding
adj corrupt
adj costly er
adj counterfeit
adj countless
adj courageous
adj courteous
adj covered in
adj covered with
adj cowardly
adj cozy er
adj cramped
adj cranky er
adj crazy er
adj crazy about er
adj creamy
adj creative
adj credible
adj creepy er
adj criminal
adj critical
adj critical of
adj crooked
adj crowded
adj crucial
adj crude er
adj cruel
adj cruel to
adj Cuban
adj culinary
adj cultural
adj cunning
adj curable
adj curious
adj curious about
adj curious wh
adj curly er
adj current attributive
adj curved
adj custom attributive
adj custom-made
adj customary
adj cute er
adj cynical
adj daily
adj dainty
adj damaged
adj damn attributive
adj damned
adj damp er
adj dangerous tough
adj dangerous for tough
adj Danish
adj daring
adj dark er
adj dark_blue
adj dark_brown
adj dark_green
adj dark-haired
adj dazed
adj dead
adj dead_tired
adj deadly er
adj deaf
adj deafening
adj dear er
adj decaffeinated
adj deceased
adj deceitful
adj decent
adj deceptive
adj decisive
adj decorative
adj dedicated
adj deep er
adj defective
adj defenseless
adj defensive
adj defiant
adj definite
adj dejected
adj delayed
adj deliberate
adj delicate
adj delicious tough
adj delighted
adj delighted inf
adj delighted that
adj delightful
adj delirious
adj demanding
adj democratic
adj dense er
adj dental attributive
adj dependable
adj dependent
adj dependent on
adj deplorable
adj depressed
adj depressing
adj deputy attributive
adj derogatory
adj deserted
adj desirable
adj desperate
adj destined for
adj destined inf
adj destructive
adj detailed
adj determined
adj determined inf
adj devastated
adj devastating
adj devoid of
adj devoted
adj devout
adj diabetic
adj diabolical
adj diagonal
adj dietary attributive
adj different
adj different from
adj difficult tough
adj digestive
adj digital
adj dignified
adj diligent
adj dim er
adj diplomatic
adj direct
adj dirty er
adj disabled
adj disagreeable
adj disappointed
adj disappointed in
adj disappointed that
adj disappointed with
adj disappointing
adj disciplined
adj discouraged
adj discouraging
adj discreet
adj disgraceful
adj disgusted
adj disgusting
adj dishonest
adj disloyal
adj disobedient
adj disorganized
adj disoriented
adj displeased
adj displeased with
adj disposable
adj disrespectful
adj dissatisfied
adj dissatisfied with
adj distant
adj distinct
adj distinctive
adj distinguished
adj distracted
adj distraught
adj distressed
adj disturbing
adj diverse
adj divine
adj divorced
adj dizzy er
adj doable
adj domestic
adj doomed
adj double
adj double-barreled
adj double-jointed
adj doubtful
adj down-to-earth
adj dramatic
adj drastic
adj dreadful
adj dreary
adj drenched
adj dressed
adj dried
adj drinkable
adj drowsy
adj drunk
adj drunken attributive
adj dry er
adj dual
adj dubious
adj due
adj dull er
adj dumb er
adj durable
adj dusty er
adj Dutch
adj duty-free
adj dynamic
adj eager
adj eager for
adj eager inf
adj early er adverb=early
adj earthly
adj easier_said_than_done predicative
adj east attributive
adj eastern
adj easy er tough
adj easy-going
adj easygoing
adj eccentric
adj ecological
adj economic
adj economical
adj ecstatic
adj edible
adj educated
adj educational
adj eerie
adj effective
adj efficient
adj Egyptian
adj elaborate
adj elastic
adj elder attributive
adj elderly
adj electoral
adj electric
adj electrical
adj electronic
adj elegant
adj elementary
adj elevated
adj eligible
adj eligible inf
adj eloquent
adj embarrassed
adj embarrassing tough
adj embarrassing for tough
adj embittered
adj emotional
adj empathetic
adj emphatic
adj employed
adj empty er
adj encouraging
adj endangered
adj endless
adj energetic
adj engaged
adj engaged to
adj English
adj English-speaking
adj enigmatic
adj enjoyable tough
adj enormous
adj enraged
adj entertaining
adj enthusiastic
adj enthusiastic about
adj entire attributive
adj entitled inf
adj entitled to
adj envious
adj envious of
adj environmental attributive
adj epic
adj equal
adj equal to
adj equipped with
adj equivalent
adj equivalent to
adj erect
adj ergonomic
adj essential
adj essential for
adj essential to
adj eternal
adj ethnic
adj European
adj evasive
adj even
adj everyday attributive
adj evident
adj evil
adj exact
adj exaggerated
adj excellent
adj excess attributive
adj excessive
adj excited
adj excited about
adj exciting tough
adj exhausted
adj exhausting
adj existing attributive
adj expectant
adj expensive tough
adj experienced
adj expired
adj explicit
adj explosive
adj exquisite
adj extensive
adj external
adj extinct
adj extra attributive
adj extraordinary
adj extravagant
adj extreme
adj extremist
adj fabulous
adj faded
adj faint er
adj fair er
adj fair to er
adj faithful
adj faithful to
adj fake
adj false
adj familiar
adj familiar to
adj familiar with
adj famous
adj famous for
adj fanatical
adj fancy er
adj fantastic
adj far comparative=farther superlative=farthest adverb=far
adj far-reaching
adj farfetched
adj fascinated
adj fascinated by
adj fascinating tough
adj fashionable
adj fast er adverb=fast
adj fat er
adj fatal
adj favorable
adj favorite attributive
adj favourite attributive
adj fearful
adj fearless
adj feasible
adj federal
adj feeble er
adj female
adj feminine
adj feminist
adj fertile
adj feverish
adj fidgety
adj fierce er
adj figurative
adj filled with
adj filthy er
adj final
adj financial
adj fine er
adj finicky
adj finished
adj finished with
adj Finnish
adj fireproof
adj firm er
adj first attributive
adj first-class
adj fiscal
adj fishy er
adj fit er
adj fit for er
adj fitting
adj five-hour attributive
adj fixed
adj flabbergasted
adj flammable
adj flat er
adj flattered
adj flattering
adj flawless
adj fleeting
adj flexible
adj floral
adj fluent
adj fluffy er
adj fluid
adj fluorescent
adj flustered
adj focused
adj foggy er
adj following attributive
adj fond er
adj fond of er
adj foolish
adj foolproof
adj for_sale predicative
adj forbidden
adj forced inf
adj foreign
adj forensic
adj forgetful
adj formal
adj former attributive
adj formidable
adj fortunate
adj fossil attributive
adj foul er
adj four-leaf attributive
adj four-year-old
adj fragile
adj frail er
adj frank
adj frank with
adj frantic
adj frayed
adj free er
adj free from er
adj free of er
adj freelance
adj freezing
adj French
adj French-speaking
adj frequent
adj fresh er
adj fried
adj friendly er
adj friendly to er
adj friendly with er
adj frightened
adj frightening
adj front attributive
adj frozen
adj frugal
adj fruitless
adj frustrated
adj frustrating
adj fucking attributive
adj full er
adj full of er
adj full-time
adj fun tough
adj fundamental
adj funny er tough
adj furious
adj furious with
adj furnished
adj further attributive
adj fussy er
adj fussy about er
adj futile
adj future attributive
adj fuzzy er
adj gay
adj general
adj generic
adj generous
adj gentle er
adj genuine
adj German
adj German-speaking
adj Germanic
adj giant attributive
adj gifted
adj gigantic
adj glad
adj glad about
adj glad inf
adj glad that
adj global
adj gloomy er
adj gluten-free
adj gold attributive
adj golden
adj gone predicative
adj good comparative=better superlative=best adverb=well tough
adj good at comparative=better superlative=best adverb=well tough
adj good-looking
adj good-natured
adj gorgeous
adj Gothic
adj governmental
adj graceful
adj gradual
adj grammatical
adj grand er
adj graphic
adj grassy
adj grateful
adj grateful for
adj grateful that
adj grateful to
adj grave er
adj gray er
adj gray-haired
adj greasy er
adj great er tough
adj greedy er
adj Greek
adj green er
adj greenish
adj grey er
adj grilled
adj grim er
adj gross er
adj grotesque
adj grouchy er
adj groundbreaking
adj grounded predicative
adj grown-up
adj grumpy
adj guilty er
adj guilty of er
adj gullible
adj hairy er
adj half attributive
adj halfhearted
adj handicapped
adj handmade
adj handsome
adj handwritten
adj handy er
adj happy er
adj happy about er
adj happy inf er
adj happy that er
adj happy with er
adj hard er adverb=hard tough
adj hard-boiled
adj hard-headed
adj hard-working
adj hardworking
adj hardy er
adj harmful
adj harmful to
adj harmless
adj harsh er
adj hasty er
adj hated
adj hateful
adj haughty er
adj hazardous
adj head_over_heels_in_love predicative
adj healthy er tough
adj heart-shaped
adj heartbreaking
adj heartbroken
adj heartfelt
adj heartless
adj heated
adj heavy er
adj Hebrew
adj hectic
adj helpful
adj helpful to
adj helpless
adj heroic
adj hesitant
adj hidden
adj hideous
adj hierarchical
adj high er adverb=high
adj high-level
adj high-pitched
adj high-quality
adj hilarious
adj historic
adj historical
adj hoarse er
adj hollow
adj holy er
adj homeless
adj homemade
adj homesick
adj honest
adj honest with
adj honorable
adj honored
adj hopeful
adj hopeful that
adj hopeless
adj horizontal
adj horrible tough
adj horrific
adj horrified
adj hospitable
adj hostile
adj hot er
adj hot-tempered
adj hourly
adj huge
adj human
adj human-like
adj humane
adj humanitarian
adj humble er
adj humid
adj humiliating
adj humorous
adj Hungarian
adj hungover
adj hungry er
adj hurt
adj hybrid
adj hyperactive
adj hypocritical
adj hypothetical
adj hysterical
adj ice-cold
adj Icelandic
adj icy er
adj ideal
adj identical
adj identical to
adj idle
adj ignorant
adj ill
adj illegal
adj illegible
adj illiterate
adj illogical
adj imaginable
adj imaginary
adj imaginative
adj immature
adj immediate
adj immense
adj imminent
adj immobile
adj immoral
adj immortal
adj immune
adj immune to
adj impartial
adj impatient
adj impeccable
adj imperative
adj impertinent
adj implausible
adj impolite
adj important tough
adj important to tough
adj imposing
adj impossible tough
adj impressed
adj impressed by
adj impressed with
adj impressionable
adj impressive
adj improbable
adj improper
adj impudent
adj impulsive
adj in_a_bad_mood predicative
adj in_a_fix predicative
adj in_a_good_mood predicative
adj in_charge predicative
adj in_charge of predicative
adj in_debt predicative
adj in_love predicative
adj in_love with predicative
adj in_stock predicative
adj inaccessible
adj inaccurate
adj inactive
adj inadequate
adj inappropriate
adj inborn
adj incapable
adj incapable of
adj inclined inf
adj included predicative
adj incoming attributive
adj incomparable
adj incompetent
adj incomplete
adj incomprehensible
adj inconsiderate
adj inconsistent
adj inconspicuous
adj inconvenient tough
adj incorrect
adj incredible
adj incurable
adj indebted
adj indebted to
adj indecent
adj indecisive
adj independent
adj independent of
adj indescribable
adj Indian
adj indifferent
adj indifferent to
adj indigenous
adj indignant
adj indignant at
adj indirect
adj indiscreet
adj indispensable
adj individual
adj Indonesian
adj indoor attributive
adj industrial
adj inedible
adj inefficient
adj inevitable
adj inexcusable
adj inexpensive
adj inexperienced
adj infallible
adj infantile
adj infatuated
adj infatuated with
adj infected
adj infectious
adj inferior
adj inferior to
adj infinite
adj inflatable
adj inflexible
adj influential
adj informal
adj ingenious
adj inhumane
adj initial attributive
adj injured
adj innate
adj inner attributive
adj innocent
adj innovative
adj inquisitive
adj insane
adj insatiable
adj insecure
adj insensitive
adj inseparable
adj insidious
adj insightful
adj insignificant
adj insincere
adj insolent
adj inspiring
adj instant
adj instinctive
adj instructive
adj instrumental
adj insufficient
adj insulting
adj insured
adj insurmountable
adj integral
adj intellectual
adj intelligent
adj intended for
adj intense
adj intensive
adj intentional
adj interactive
adj interested
adj interested in
adj interested inf
adj interesting tough
adj intermediate
adj internal
adj international
adj intimate
adj intimidating
adj intolerant
adj intoxicated
adj intrigued
adj intriguing
adj introverted
adj invalid
adj invaluable
adj inventive
adj inveterate
adj invincible
adj invisible
adj involuntary
adj involved
adj involved in
adj Irish
adj ironic
adj irrational
adj irregular
adj irrelevant
adj irrelevant to
adj irreparable
adj irreplaceable
adj irresistible
adj irresponsible
adj irreversible
adj irritable
adj irritated
adj irritating
adj isolated
adj Italian
adj itchy er
adj jaded
adj jam-packed
adj Japanese
adj jealous
adj jealous of
adj Jewish
adj jittery
adj joint attributive
adj judicial
adj juicy
adj just attributive
adj justified
adj juvenile
adj Kabyle
adj keen er
adj keen on er
adj khaki
adj kind er
adj kind to er
adj knowledgeable
adj known for
adj known to
adj Korean
adj kosher
adj Kurdish
adj lactose_intolerant
adj lame er
adj large er
adj last attributive deictic
adj late er adverb=late
adj Latin
adj latter attributive
adj laughable
adj law-abiding
adj lazy er
adj leading attributive
adj leafy er
adj leaky er
adj lean er
adj left attributive
adj left-handed
adj leftover attributive
adj legal
adj legendary
adj legible
adj legitimate
adj lengthy er
adj lenient
adj lesser attributive
adj lethal
adj liable
adj liable for
adj liberal
adj life-size
adj life-threatening
adj lifelong
adj light er
adj light_blue
adj light_green
adj likable
adj likeable
adj likely
adj limited
adj limp
adj liquid
adj literal
adj literary
adj literate
adj little
adj live attributive
adj lively er
adj livid
adj living attributive
adj loaded
adj local
adj located predicative
adj locked
adj logical
adj lone attributive
adj lonely er
adj lonesome
adj long er adverb=long
adj long-sleeved
adj long-standing
adj long-term
adj longhaired
adj loose er
adj lost
adj loud er
adj lousy er
adj lovable
adj lovely er tough
adj low er
adj low-cut
adj low-energy
adj lower attributive
adj loyal
adj loyal to
adj lucky er
adj lucky inf er
adj lucky that er
adj lucrative
adj ludicrous
adj lukewarm
adj lunar
adj lush
adj luxurious
adj macabre
adj macho
adj mad er
adj mad about er
adj mad at er
adj magic
adj magical
adj magnetic
adj magnificent
adj main attributive
adj majestic
adj major attributive
adj male
adj malicious
adj man-made
adj mandatory
adj manual
adj marine attributive
adj maritime
adj married
adj married to
adj marvellous
adj marvelous
adj masculine
adj massive
adj material
adj materialistic
adj maternal
adj mathematical
adj mature
adj maximum attributive
adj mean er
adj mean to er
adj meaningful
adj meaningless
adj mechanical
adj medical
adj medieval
adj mediocre
adj Mediterranean
adj medium attributive
adj medium-sized
adj melancholic
adj melodramatic
adj memorable
adj mental
adj merciful
adj merciless
adj mere attributive
adj merry er
adj messy er
adj meteorological
adj meticulous
adj metric
adj Mexican
adj middle attributive
adj middle-aged
adj mighty er
adj mild er
adj military
adj mindful
adj minimal
adj minimum attributive
adj minor
adj miserable
adj misleading
adj missing
adj mistaken
adj mixed
adj mobile
adj moderate
adj modern
adj modest
adj moist
adj moldy
adj monotonous
adj monthly
adj moody er
adj moral
adj mortal
adj mortified
adj motionless
adj motivated
adj mouldy er
adj mountainous
adj muddy er
adj muggy er
adj multicolored
adj multilingual
adj multiple attributive
adj municipal
adj muscular
adj musical
adj Muslim
adj musty er
adj mute
adj mutual
adj mysterious
adj naive
adj naked
adj narrow er
adj narrow-minded
adj nasty er
adj national
adj nationalist
adj nationwide
adj native
adj natural
adj naughty er
adj nauseous
adj nautical
adj near er
adj nearby
adj nearest
adj nearsighted
adj neat er
adj necessary
adj needless
adj needy er
adj negative
adj negligent
adj negotiable
adj neighboring
adj neighbourly
adj nervous
adj nervous about
adj neurotic
adj neutral
adj new er
adj new to er
adj newborn
adj next attributive deictic
adj next-door attributive
adj nice er tough
adj nice to er tough
adj nice-looking
adj nocturnal
adj noisy er
adj non-alcoholic
adj non-smoking
adj nonalcoholic
adj nonchalant
adj nonstop
adj nonverbal
adj normal
adj north attributive
adj northern
adj Norwegian
adj nostalgic
adj nosy
adj noticeable
adj notorious
adj notorious for
adj nuclear
adj nude
adj numb
adj numerous
adj nutritious
adj nuts predicative
adj obedient
adj obese
adj objective
adj obliged inf
adj obnoxious
adj obscene
adj obscure
adj observant
adj obsessed
adj obsessed with
adj obsolete
adj obstinate
adj obvious
adj occasional
adj occupied
adj odd er
adj off predicative
adj off-limits predicative
adj offended
adj offensive
adj official
adj offline predicative
adj oily er
adj OK predicative
adj okay predicative
adj old er
adj old-fashioned
adj Olympic
adj omniscient
adj on_sale predicative
adj one-day attributive
adj one-way attributive
adj ongoing
adj online
adj only attributive
adj open
adj open to
adj operational
adj operative
adj opposing
adj opposite
adj optical
adj optimistic
adj optional
adj oral
adj orange
adj ordinary
adj organic
adj organized
adj oriental
adj original
adj orthodox
adj other attributive
adj out_of_fashion predicative
adj out_of_order predicative
adj out_of_tune predicative
adj outdated
adj outer attributive
adj outgoing
adj outraged
adj outrageous
adj outspoken
adj outstanding
adj over predicative
adj overactive
adj overall attributive
adj overcast
adj overconfident
adj overcrowded
adj overdue
adj overjoyed
adj overpriced
adj overrated
adj overweight
adj overwhelmed
adj overwhelming
adj overworked
adj own attributive
adj packed
adj painful tough
adj painless
adj pale er
adj parallel
adj parallel to
adj paralyzed
adj paranoid
adj paraplegic
adj parental
adj parliamentary
adj partial
adj particular attributive
adj particular about
adj passionate
adj passive
adj past attributive
adj paternal
adj pathetic
adj patient
adj patient with
adj patronizing
adj paved
adj payable
adj peaceful
adj peculiar
adj pending
adj penniless
adj penultimate
adj perceptive
adj perfect
adj perfect for
adj perfectly_healthy
adj perilous
adj permanent
adj permissible
adj perplexed
adj Persian
adj persistent
adj personal
adj persuasive
adj perverse
adj pessimistic
adj petty er
adj phenomenal
adj photogenic
adj photographic
adj physical
adj picky er
adj picturesque
adj piercing
adj pigheaded
adj pink
adj pissed
adj pitch-black
adj pitiful
adj plaid
adj plain er
adj plastered
adj plausible
adj playful
adj pleasant tough
adj pleased
adj pleased inf
adj pleased with
adj plentiful
adj pointless
adj poisonous
adj polar
adj Polish
adj polite
adj polite to
adj political
adj polluted
adj polyglot
adj pompous
adj poor er
adj popular
adj popular among
adj popular with
adj populous
adj portable
adj Portuguese
adj positive
adj possessive
adj possible tough
adj postal
adj posthumous
adj postoperative
adj potential
adj powerful
adj powerless
adj practical
adj praiseworthy
adj precious
adj precise
adj predictable
adj preferable
adj pregnant
adj prejudiced
adj preliminary
adj premature
adj premeditated
adj preoccupied
adj preoccupied with
adj prepared
adj prepared for
adj prepared inf
adj present
adj presentable
adj presidential
adj pretentious
adj pretty er
adj preventable
adj previous attributive
adj priceless
adj primary
adj prime attributive
adj primitive
adj principal attributive
adj prior attributive
adj private
adj privileged
adj probable
adj productive
adj professional
adj proficient
adj profitable
adj profound
adj progressive
adj prohibited
adj prominent
adj promising
adj prompt
adj prone to
adj proper
adj prophetic
adj prospective attributive
adj prosperous
adj prosthetic
adj protective
adj proud er
adj proud inf er
adj proud of er
adj proud that er
adj provisional
adj prudent
adj psychic
adj psychological
adj public
adj pulmonary
adj punctual
adj punishable
adj pure er
adj purple
adj pushy er
adj puzzled
adj qualified
adj qualified for
adj quarrelsome
adj quarterly
adj questionable
adj quick er tough
adj quiet er
adj rabid
adj racial
adj racist
adj radiant
adj radical
adj radioactive
adj rainy er
adj rancid
adj random
adj rapid
adj rare er
adj rash
adj rational
adj raw
adj reachable
adj reactionary
adj readable
adj ready tough
adj ready for tough
adj ready inf tough
adj real
adj realistic
adj rear attributive
adj reasonable
adj reassuring
adj rebellious
adj recent
adj reckless
adj recognizable
adj red er
adj red-haired
adj redundant
adj refined
adj reflective
adj refreshed
adj refreshing
adj regional
adj regrettable
adj regular
adj related
adj related to
adj relative
adj relaxed
adj relaxing
adj relentless
adj relevant
adj relevant to
adj reliable
adj relieved
adj relieved inf
adj relieved that
adj religious
adj reluctant
adj reluctant inf
adj remaining attributive
adj remarkable
adj remote
adj renewable
adj renowned
adj repeated
adj replaceable
adj reprehensible
adj representative
adj Republican
adj repulsive
adj reputable
adj required
adj required inf
adj reserved
adj resistant
adj resounding
adj resourceful
adj respectable
adj respected
adj respectful
adj respective
adj responsible
adj responsible for
adj restless
adj restricted
adj retired
adj reverse attributive
adj rewarding
adj rhetorical
adj rich er
adj rich in er
adj ridiculous
adj right adverb=right
adj right-handed
adj rigid
adj ripe er
adj risky er tough
adj robotic
adj rocky er
adj Roman
adj romantic
adj rosy
adj rotten
adj rough er
adj round er
adj routine
adj royal
adj rude er
adj rude to er
adj rural
adj Russian
adj rustic
adj rusty er
adj ruthless
adj sacred
adj sad er tough
adj sad about er tough
adj sad that er tough
adj safe er tough
adj safe from er tough
adj said attributive
adj salty er
adj same attributive
adj same-sex attributive
adj sandy er
adj sane er
adj sanitary
adj sarcastic
adj satisfactory
adj satisfied
adj satisfied with
adj satisfying
adj Saudi
adj savage
adj scandalous
adj scarce er
adj scared
adj scared inf
adj scared that
adj scary er tough
adj scathing
adj scattered
adj scenic
adj scientific
adj Scottish
adj scratchy er
adj seasick
adj seasonal
adj seaworthy
adj secluded
adj second-hand
adj second-largest attributive
adj second-rate
adj secondary
adj secondhand
adj secret
adj secretive
adj secure
adj seductive
adj self-centered
adj self-educated
adj self-employed
adj self-evident
adj self-inflicted
adj selfish
adj selfless
adj senile
adj senior
adj sensational
adj sensible
adj sensitive
adj sensitive to
adj sentimental
adj separate
adj serious
adj seven-year-old
adj severe
adj sexist
adj sexual
adj sexy er
adj shabby er
adj shaggy er
adj shaky
adj shallow er
adj shameful
adj shameless
adj sharp er
adj sheer attributive
adj shiny er
adj shirtless
adj shocked
adj shocking
adj short er
adj short-term
adj shoulder-length
adj shrewd
adj shut predicative
adj shy er
adj sick er
adj significant
adj silent
adj silly er
adj silver
adj similar
adj similar to
adj simple er tough
adj simultaneous
adj sincere
adj single
adj singular
adj situated
adj six-month attributive
adj six-story attributive
adj skeptical
adj skilled
adj skillful
adj skinny er
adj skittish
adj slack er
adj sleepless
adj sleepy er
adj slender
adj slight er
adj slim er
adj slippery
adj sloppy er
adj sloshed
adj Slovak
adj slow er
adj sly er
adj small er
adj smart er
adj smoked
adj smoky er
adj smooth er
adj sneaky er
adj snide
adj snobby er
adj snow-covered
adj snowy er
adj so-called attributive
adj soaked
adj soaking_wet
adj soapy er
adj sober
adj sociable
adj social
adj socialist
adj soft er
adj solar
adj sold_out
adj sole attributive
adj solemn
adj solid
adj solitary
adj soluble
adj sophisticated
adj Sorbian
adj sore er
adj sorry predicative
adj sorry about predicative
adj sorry for predicative
adj sorry inf predicative
adj sorry that predicative
adj soundproof
adj sour
adj south attributive
adj southern
adj southwest attributive
adj sovereign
adj Soviet
adj spacious
adj Spanish
adj spare
adj sparse
adj spatial
adj special
adj specialized
adj specific
adj spectacular
adj speechless
adj speedy
adj spellbound
adj spicy er
adj spiral
adj splendid
adj spoiled
adj spontaneous
adj spry
adj square
adj squeamish
adj stable
adj stale
adj standard
adj stark
adj startled
adj starving
adj state attributive
adj static
adj steady er
adj steep er
adj stern er
adj sticky er
adj stiff er
adj still adverb=still
adj stingy er
adj stolen
adj stoned
adj stormy er
adj stout
adj straight er
adj straightforward
adj strange er tough
adj stray attributive
adj strenuous
adj stressed
adj stressful
adj strict er
adj strict with er
adj striking
adj striped
adj strong er
adj stubborn
adj stuck predicative
adj studious
adj stuffed-up
adj stuffy er
adj stunned
adj stunning
adj stupid
adj sturdy
adj subjective
adj submissive
adj subordinate
adj subsequent
adj substantial
adj subtle er
adj successful
adj such attributive
adj sudden
adj sufficient
adj suicidal
adj suitable
adj suitable for
adj suited for
adj sunny er
adj super
adj superb
adj superficial
adj superior
adj superior to
adj supernatural
adj superstitious
adj supportive
adj sure
adj sure about
adj sure of
adj sure that
adj sure wh
adj surgical
adj surly er
adj surprised
adj surprised at
adj surprised by
adj surprised inf
adj surprised that
adj surprising
adj surrounding attributive
adj susceptible to
adj suspicious
adj suspicious of
adj sustainable
adj swamped
adj swampy
adj sweaty
adj Swedish
adj sweet er
adj swift er
adj Swiss
adj swollen
adj symmetrical
adj synthetic
adj systematic
adj taciturn
adj tactful
adj tactical
adj tactless
adj taken_aback predicative
adj talented
adj talkative
adj tall er
adj tame er
adj tan
adj tanned
adj tasteful
adj tasty er
adj tattered
adj tax-free
adj teal
adj technical
adj technological
adj tedious
adj teenage attributive
adj temporal
adj temporary
adj tempted inf
adj tempting
adj ten-minute attributive
adj tender
adj tense
adj terminal
adj terrible tough
adj terrific
adj terrified
adj terrifying
adj Thai
adj thankful
adj thankful for
adj thankful that
adj then attributive
adj theoretical
adj thick er
adj thin er
adj third-largest
adj thirsty er
adj thorough
adj thoughtful
adj thoughtless
adj three-day attributive
adj thrilled
adj thrilled with
adj thrilling
adj ticklish
adj tidy er
adj tight er
adj time-consuming
adj timeless
adj timely
adj timid
adj tiny er
adj tipsy er
adj tired
adj tired of
adj tireless
adj tiresome
adj tiring
adj tolerable
adj tolerant
adj tolerant of
adj top attributive
adj torn
adj total
adj touched
adj touching
adj touchy er
adj tough er tough
adj toxic
adj traditional
adj tragic
adj transgender
adj transparent
adj trapped
adj traumatic
adj tremendous
adj trendy
adj tricky er tough
adj triple
adj trivial
adj tropical
adj troublesome
adj true er
adj trustworthy
adj truthful
adj Turkish
adj turquoise
adj twinkling
adj two-year-old
adj typical
adj typical of
adj tyrannical
adj ugly er
adj Ukrainian
adj ultimate attributive
adj ultraviolet
adj unable inf predicative
adj unacceptable
adj unaffected
adj unafraid predicative
adj unanimous
adj unannounced
adj unanswered
adj unarmed
adj unattended
adj unattractive
adj unavailable
adj unavoidable
adj unaware
adj unbearable
adj unbeatable
adj unbeaten
adj unbelievable
adj unbiased
adj uncertain
adj uncertain wh
adj unchanged
adj unclear
adj uncomfortable tough
adj uncommon
adj unconscious
adj uncontrollable
adj undamaged
adj undecided
adj undefeated
adj undeniable
adj under_arrest predicative
adj underage
adj undercover
adj underground
adj underpaid
adj underrated
adj understaffed
adj understandable
adj understanding
adj undiscovered
adj undisturbed
adj undivided
adj undrinkable
adj uneasy
adj uneducated
adj unemployed
adj unequal
adj unethical
adj uneven
adj unexpected
adj unexplained
adj unexplored
adj unfair
adj unfaithful
adj unfamiliar
adj unfinished
adj unfit
adj unfit for
adj unforgettable
adj unforgivable
adj unfortunate
adj unfounded
adj unfriendly
adj unfurnished
adj ungrammatical
adj ungrateful
adj unhappy er
adj unhappy with er
adj unharmed
adj unhealthy er
adj unheard
adj unheard_of
adj unhurt
adj uniform
adj unilateral
adj unimaginable
adj unimaginative
adj unimportant
adj unimpressed
adj uninhabited
adj uninsured
adj unintended
adj uninterested
adj uninterested in
adj uninteresting
adj uninvited
adj unique
adj united
adj universal
adj unkempt
adj unkind
adj unknown
adj unknown to
adj unlawful
adj unlikely
adj unlimited
adj unlocked
adj unlucky er
adj unmarried
adj unnatural
adj unnecessary
adj unnoticed
adj unopened
adj unpaid
adj unpardonable
adj unplanned
adj unpleasant tough
adj unpopular
adj unpredictable
adj unprepared
adj unprepared for
adj unproductive
adj unreachable
adj unrealistic
adj unreasonable
adj unrelated
adj unreliable
adj unrequited
adj unsafe tough
adj unsaid
adj unsatisfactory
adj unsatisfied
adj unscrupulous
adj unsettling
adj unshakable
adj unshaken
adj unsociable
adj unsocial
adj unsolved
adj unstable
adj unsteady
adj unsuccessful
adj unsuitable
adj unsuitable for
adj unsure
adj unsure wh
adj untalented
adj unthinkable
adj untidy er
adj untranslatable
adj untrue
adj untrustworthy
adj unused
adj unusual
adj unwelcome
adj unwell
adj unwilling
adj unwilling inf
adj unwise
adj unworthy
adj unworthy of
adj up predicative
adj up-to-date
adj upcoming attributive
adj upper attributive
adj upset
adj upset about
adj upset that
adj upset with
adj upsetting
adj urban
adj urgent
adj used
adj used to
adj useful tough
adj useless
adj usual
adj utmost attributive
adj utter attributive
adj vacant
adj vague er
adj vain
adj valiant
adj valid
adj valuable
adj variable
adj various attributive
adj vast
adj vegan
adj vegetarian
adj venomous
adj verbal
adj versatile
adj versed in
adj vertical
adj vicious
adj Victorian
adj victorious
adj Vietnamese
adj vigorous
adj vile er
adj violent
adj violet
adj viral
adj virtual
adj virtuous
adj visible
adj vital
adj vivid
adj vocal
adj volcanic
adj voluntary
adj voracious
adj vulgar
adj vulnerable
adj vulnerable to
adj warm er
adj warmhearted
adj wary
adj wary of
adj wasteful
adj waterproof
adj watery
adj weak er
adj wealthy er
adj weary er
adj weary of er
adj weekly
adj weird er
adj welcome
adj well predicative
adj well-behaved
adj well-done
adj well-known
adj well-matched
adj well-paid
adj well-respected
adj Welsh
adj west attributive
adj western
adj wet er
adj wheezy er
adj whimsical
adj white er
adj whole attributive
adj wicked
adj wide er
adj wide_awake predicative
adj widespread
adj widowed
adj wild er
adj willing
adj willing inf
adj windy er
adj winning attributive
adj wireless
adj wise er
adj witty er
adj wobbly er
adj wonderful tough
adj wooden
adj woozy er
adj wordless
adj world-famous
adj worldwide
adj worried
adj worried about
adj worried that
adj worth predicative tough
adj worth_reading predicative
adj worth_seeing predicative
adj worthless
adj worthwhile
adj worthy er
adj worthy of er
adj wounded
adj written
adj wrong adverb=wrong
adj yearly
adj yellow
adj Yiddish
adj young er
