noun aardvark animal
noun abacus
noun abbreviation
noun abdominal_pain mass
noun ability mass with_infinitive
noun abortion mass
noun absence mass
noun abstract
noun abundance
noun abuse mass
noun academic person
noun academy place
noun acceleration
noun accent
noun acceptance mass
noun access mass uncountable
noun accessory
noun accident event
noun accommodation mass
noun accompaniment
noun accomplice person
noun accomplishment
noun accordion
noun account
noun accountant person
noun accounting mass
noun accuracy mass
noun accusation
noun accuser person
noun ace
noun ache
noun achievement
noun acid mass substance
noun acorn
noun acquaintance person
noun acquisition mass
noun acre unit
noun act
noun acting mass
noun action mass
noun activation mass
noun activist person
noun activity mass
noun actor person
noun actress person female
noun acupuncture mass
noun ad
noun adaptation mass
noun addict person
noun addiction mass
noun addition mass
noun address
noun adjective
noun adjustment mass
noun admin person modifier
noun administration mass
noun administrator person modifier
noun admiral person
noun admiration mass
noun admirer person
noun admission mass
noun adolescence mass
noun adoption mass
noun adult person modifier
noun adultery mass
noun advance
noun advantage mass
noun adventure mass event
noun adventurer person
noun adverb
noun adversity
noun advertisement
noun advertising mass uncountable
noun advice mass uncountable
noun adviser person
noun advisor person
noun advocate person
noun aerial
noun aerial_photograph
noun aeroplane vehicle
noun affair
noun affection mass
noun affiliate
noun African person
noun aftermath
noun afternoon daytime
noun aftershave mass substance
noun age mass
noun agency
noun agenda
noun agent person modifier
noun aggression mass
noun aging mass
noun agony
noun agreement mass with_clause with_infinitive
noun agriculture mass
noun AI mass
noun aid mass
noun aim
noun air mass substance
noun air_conditioner
noun air_conditioning mass
noun air_pollution mass
noun airbag
noun aircraft pl=aircraft vehicle
noun airline
noun airmail mass
noun airplane vehicle
noun airport place
noun aisle place
noun alarm
noun alarm_clock
noun album
noun alchemy mass
noun alcohol mass substance
noun alcoholic person
noun alert
noun algebra mass
noun Algerian person
noun alibi
noun alien person
noun allegation
noun allergy
noun alley place
noun alligator animal
noun allowance
noun alloy
noun ally person
noun almond food
noun almond_tree
noun alms plural
noun alphabet
noun altar
noun alternative
noun altitude mass
noun aluminium mass substance
noun aluminum mass substance
noun alumnus pl=alumni person
noun amateur person modifier
noun amazement mass
noun ambassador person
noun amber mass substance
noun ambition mass with_infinitive
noun ambulance vehicle
noun ambush
noun amendment
noun American person
noun ammo mass
noun ammonia mass substance
noun ammunition mass
noun amoeba animal
noun amount container
noun amp
noun amplifier
noun amusement mass
noun amusement_park place
noun analysis pl=analyses mass
noun analyst person
noun anarchy mass
noun anatomy mass
noun ancestor person
noun anchor
noun anchovy
noun android
noun anecdote
noun anesthesiologist person
noun angel person
noun anger mass
noun angle
noun animal animal
noun animal_cruelty mass
noun animal_shelter place
noun animation
noun anime mass
noun ankle body
noun anniversary event
noun announcement with_clause
noun announcer person
noun answer
noun answering_machine
noun ant animal
noun antelope animal
noun antenna
noun anthem
noun anthill
noun anthropologist person
noun anthropology mass
noun antibiotic
noun antibody
noun antidote
noun antimatter mass
noun antique
noun anxiety mass
noun apartment place
noun ape animal
noun API
noun apology
noun apostrophe
noun app
noun apparatus
noun appeal mass
noun appearance mass
noun appendicitis mass
noun appendix body
noun appetite mass
noun appetizer food
noun applause mass
noun apple food
noun apple_pie mass food
noun apple_tree
noun applesauce mass food
noun appliance
noun applicant person
noun application
noun application_form
noun appointment event
noun apprentice person
noun apprenticeship
noun approach
noun approval mass
noun apricot food
noun April month
noun apron
noun aquarium
noun Arabic mass language
noun arcade place
noun arch
noun archaeologist person
noun archaeology mass
noun archer person
noun archery mass
noun archetype
noun architect person
noun architecture mass
noun ardor mass
noun area place
noun area_code
noun arena place
noun argument
noun aristocrat person
noun arithmetic mass
noun arm body modifier
noun armchair
noun armed_forces plural
noun armour mass
noun army
noun aroma
noun arrangement
noun arrest mass
noun arrival mass event
noun arrogance mass
noun arrow
noun arsenal
noun arson mass
noun art mass modifier
noun arthritis mass
noun article
noun artifact
noun artillery mass
noun artist person
noun artwork mass
noun ascent
noun ash mass substance
noun ashtray
noun Asian person
noun asparagus mass food
noun aspect
noun asphalt mass substance
noun aspirin mass
noun ass body
noun assassin person
noun assassination
noun assault mass
noun assembly
noun assembly_line
noun assessment
noun asset
noun assignment
noun assistance mass
noun assistant person modifier
noun association
noun assortment
noun assumption
noun asteroid
noun asthma mass
noun astonishment mass
noun astrology mass
noun astronaut person
noun astronomer person
noun astronomy mass
noun astrophysicist person
noun asylum mass
noun asylum_seeker person
noun atheist person
noun athlete person
noun atlas
noun ATM
noun atmosphere
noun atom
noun atomic_bomb
noun atomic_energy mass
noun attachment
noun attack event
noun attacker person
noun attempt with_infinitive
noun attendance mass
noun attendant person
noun attention mass
noun attic place
noun attire mass
noun attitude
noun attorney person
noun attraction mass
noun attribute
noun ATV vehicle
noun auction event
noun audience
noun audio mass
noun audiobook
noun audit
noun auditorium place
noun August month
noun aunt person female
noun Australian person
noun Austrian person
noun authentication mass
noun author person modifier
noun authority mass with_infinitive
noun authorization mass
noun auto vehicle
noun autobiography
noun autograph
noun automobile vehicle
noun automotive_industry
noun autopsy
noun autumn season mass
noun avalanche
noun avenue place
noun average mass
noun award
noun awareness mass
noun awe mass
noun awning
noun ax
noun axe
noun axis pl=axes
noun babe person
noun baboon animal
noun baby person modifier
noun babysitter person
noun bachelor person male
noun back body
noun back_door
noun back_seat
noun backache mass
noun backgammon mass
noun background
noun backing mass
noun backpack
noun backseat
noun backup mass
noun backyard place
noun bacon mass food
noun bacterium pl=bacteria
noun bad_luck mass
noun badge
noun bag container
noun baggage mass uncountable
noun bagpipe
noun bail mass
noun bait mass
noun baker person
noun bakery place
noun baking mass
noun baking_powder mass food
noun baking_soda mass food
noun balance mass
noun balcony place
noun bald_head
noun baldness mass
noun ball
noun ballet mass
noun balloon
noun ballot
noun ballpark place
noun ballpoint
noun ballpoint_pen
noun bamboo mass substance
noun ban
noun banana food
noun banana_peel
noun band
noun band-aid
noun bandage
noun bandit person
noun bang
noun banjo
noun bank place
noun bank_robbery event
noun banker person
noun bankruptcy mass
noun banner
noun banquet event
noun banter mass
noun baptism
noun bar place
noun barbecue event
noun barbed_wire mass
noun barber person
noun barbershop place
noun bargain
noun barge vehicle
noun bark mass
noun barley mass food
noun barn place
noun barrel container
noun barricade
noun barrier
noun barstool
noun bartender person
noun base
noun baseball mass
noun basement place
noun basics plural
noun basil mass food
noun basin
noun basis pl=bases
noun basket container
noun basketball mass
noun Basque mass language
noun bass mass
noun bassoon
noun bastard person
noun bat animal
noun batch container
noun bath
noun bathing_suit
noun bathrobe
noun bathroom place
noun bathtub
noun batter mass food
noun battery
noun battle event mass
noun battlefield place
noun bay place
noun beach place
noun beak body
noun beam
noun bean food
noun bear animal
noun beard body
noun bearer person
noun beast animal
noun beat
noun beating
noun beauty mass
noun beauty_contest event
noun beauty_parlor place
noun beaver animal
noun bed mass
noun bedding mass
noun bedroom place
noun bedside_table
noun bedtime mass
noun bedtime_story
noun bee animal
noun beef mass food
noun beekeeper person
noun beep
noun beer mass food
noun beetle animal
noun beggar person
noun beginner person
noun beginning
noun behavior mass
noun behaviour mass
noun being
noun Belgian person
noun belief mass with_clause
noun believer person
noun bell
noun bellboy person
noun belly body
noun belly_button body
noun belongings plural
noun belt
noun bench
noun bend
noun bender event
noun benefactor person
noun benefit modifier
noun Berber person mass
noun berry food
noun bestseller
noun bet
noun beverage food
noun bias mass
noun bib
noun Bible
noun bible
noun bicycle vehicle
noun bicyclist person
noun bid
noun bidding mass
noun bike vehicle
noun bikini
noun bile mass
noun bill
noun billboard
noun billion
noun billionaire person
noun bin
noun bind
noun binge event
noun binoculars plural
noun biochemist person
noun biodiversity mass
noun biography
noun biologist person
noun biology mass
noun birch
noun bird animal
noun birdhouse
noun birdwatching mass
noun birth mass event
noun birth_certificate
noun birthday event
noun birthday_party event
noun birthplace place
noun biscuit food
noun bishop person
noun bit container
noun bite
noun bitterness mass
noun black mass
noun blackberry food
noun blackbird animal
noun blackboard
noun blackmail mass
noun blackmailer person
noun blackout
noun blacksmith person
noun bladder body
noun blade
noun blame mass
noun blank
noun blanket
noun blast
noun bleach mass substance
noun bleeding mass
noun blend
noun blender
noun blessing
noun blimp vehicle
noun blind
noun blind_person pl=blind_people person
noun blindfold
noun blinker
noun bliss mass
noun blister
noun blizzard
noun block
noun blog
noun blogger person
noun blonde person female
noun blood mass substance
noun blood_pressure mass
noun blood_type
noun bloodshed mass
noun bloom mass
noun blossom mass
noun blouse
noun blow
noun blue mass
noun blueberry food
noun blueprint
noun blues mass
noun bluff
noun BMI
noun BMW vehicle
noun boar animal
noun board
noun boarding_school place
noun boardwalk place
noun boat vehicle
noun body body
noun bodybuilder person
noun bodyguard person
noun bolt
noun bomb
noun bomber vehicle
noun bond
noun bone body
noun bongo
noun bonus
noun book
noun bookcase
noun bookkeeping mass
noun booklet
noun bookmark
noun bookshelf pl=bookshelves
noun bookshop place
noun bookstore place
noun bookworm person
noun boost
noun boot
noun booth place
noun booze mass
noun border place
noun bore person
noun boredom mass
noun borrowing
noun borscht mass food
noun boss person
noun botanist person
noun botany mass
noun bottle container
noun bottom
noun boulder
noun bouncer person
noun bouquet container
noun bout
noun bow
noun bowel body
noun bowel_movement
noun bowl container
noun bowling mass
noun box container
noun boxer person
noun boy person male modifier
noun boycott
noun boyfriend person male
noun bra
noun bracelet
noun braces plural
noun braid
noun Braille mass
noun brain body
noun brain_teaser
noun brainwashing mass
noun brake
noun branch
noun brand
noun brandy mass food
noun brass mass substance
noun brass_band
noun brat person
noun bravery mass
noun brawl
noun Brazilian person
noun bread mass food uncountable
noun breadcrumb food
noun breadwinner person
noun break event
noun breakdown
noun breakfast mass food
noun breakup event
noun breast body
noun breath mass
noun breathing mass
noun breed
noun breeding mass
noun brewery place
noun bribe
noun bribery mass
noun bric-à-brac mass
noun brick mass
noun bride person female
noun bridge place
noun briefcase
noun briefing event
noun brightness mass
noun brink
noun British plural person
noun broadcast
noun broadcasting mass
noun broccoli mass food
noun brochure
noun broker person
noun bronze mass substance
noun brooch
noun brook place
noun broom
noun broth mass food
noun brother person male
noun brother-in-law pl=brothers-in-law person male
noun brothers_and_sisters plural person
noun brow body
noun browser
noun bruise
noun brunch
noun brunette person female
noun brush
noun Brussels_sprouts plural food
noun brutality mass
noun bubble
noun buck unit
noun bucket container
noun bud
noun Buddhist person
noun buddy person
noun budget
noun buffalo pl=buffaloes animal
noun bug animal
noun builder person
noun building place
noun bulb
noun Bulgarian mass language
noun bulk mass
noun bull animal
noun bullet
noun bully person
noun bullying mass
noun bum person
noun bumblebee animal
noun bump
noun bumper
noun bun food
noun bunch container
noun bundle container
noun bungalow place
noun bunk
noun bunk_bed
noun bunny animal
noun burden
noun bureau
noun bureaucracy mass
noun burger food
noun burglar person
noun burglary mass
noun burn
noun burner
noun burrito food
noun bus vehicle
noun bus_station place
noun bus_stop place
noun busboy person
noun bush
noun bushes plural
noun business mass
noun business_card
noun business_trip event
noun businessman pl=businessmen person male
noun businesswoman pl=businesswomen person female
noun bust
noun bustle mass
noun butcher person
noun butcher_shop place
noun butler person
noun butt body
noun butter mass food
noun butterfly animal
noun button
noun buttonhole
noun buyer person
noun bypass
noun cab vehicle
noun cabaret
noun cabbage mass food
noun cabin place
noun cabinet
noun cable mass
noun cable_car vehicle
noun cactus pl=cacti
noun cafe place
noun café place
noun cafeteria place
noun caffeine mass substance
noun cage
noun cake mass food
noun calculation
noun calculator
noun calendar
noun calf pl=calves animal
noun call
noun caller person
noun calligraphy mass
noun calm mass
noun calorie unit
noun camaraderie mass
noun camel animal
noun camera
noun cameraman pl=cameramen person
noun camouflage mass
noun camp place mass
noun campaign event
noun camper person
noun campfire
noun campground place
noun camping mass
noun campsite place
noun campus place mass
noun can container
noun can_opener
noun Canadian person
noun canal place
noun canary animal
noun cancer mass
noun candidate person
noun candle
noun candlelight mass
noun candor mass
noun candy mass food
noun cane
noun cannibal person
noun cannon
noun canoe vehicle
noun canteen place
noun canvas mass
noun canyon place
noun cap
noun capability
noun capacity mass with_infinitive
noun cape
noun capital place mass
noun capital_letter
noun capital_punishment mass
noun cappuccino mass food
noun capsule
noun captain person
noun captivity mass
noun car vehicle
noun carbohydrate
noun carbon mass substance
noun carbon_dioxide mass substance
noun carbon_monoxide mass substance
noun card
noun cardboard mass substance
noun cardboard_box container
noun cardinal person
noun cardiologist person
noun care mass
noun career
noun carelessness mass
noun caretaker person
noun cargo mass
noun caricature
noun carillon
noun carnation
noun carnival event
noun carol
noun carousel
noun carp pl=carp animal
noun carpenter person
noun carpet
noun carriage vehicle
noun carrot food
noun cart vehicle
noun cartoon
noun cartridge
noun cartwheel
noun carving mass
noun case
noun cash mass uncountable
noun cash_register
noun cashier person
noun casino place
noun cassette
noun cast
noun casting
noun castle place
noun casualty person
noun cat animal
noun Catalan mass language
noun catalog
noun catalogue
noun catastrophe event
noun catch
noun category
noun caterpillar animal
noun cathedral place
noun Catholic person
noun catnip mass
noun cattle plural animal
noun cauliflower mass food
noun cause
noun cause_of_death pl=causes_of_death
noun caution mass
noun cavalry mass
noun cave place
noun caviar mass food
noun CD
noun ceasefire
noun ceiling
noun celebration event
noun celebrity person modifier
noun cell
noun cell_phone
noun cellar place
noun cello
noun cellphone
noun cellular_phone
noun cement mass substance
noun cemetery place
noun censorship mass
noun cent unit
noun center place
noun centimeter unit
noun centipede animal
noun central_bank
noun centre place
noun century duration
noun CEO person
noun cereal mass food
noun ceremony event
noun certainty mass
noun certificate
noun chain
noun chain_smoker person
noun chainsaw
noun chair
noun chairman pl=chairmen person
noun chairperson person
noun chalk mass substance
noun chalkboard
noun challenge
noun chamber place
noun chamomile mass
noun champagne mass food
noun champion person
noun championship event
noun chance mass with_clause with_infinitive
noun chancellor person
noun chandelier
noun change mass
noun change_of_heart
noun change_of_plans
noun channel
noun chaos mass
noun chap person male
noun chapel place
noun chaperone person
noun chapter
noun character mass
noun characteristic
noun charge mass
noun charisma mass
noun charity mass
noun charm mass
noun charmer person
noun chart
noun charter
noun chase
noun chat
noun chatter mass
noun chatterbox person
noun chauffeur person
noun cheater person
noun check
noun check-in mass
noun checkers mass
noun checking_account
noun checkout place
noun checkup
noun cheek body
noun cheerleader person
noun cheese mass food
noun cheeseburger food
noun cheesecake mass food
noun chef person
noun chemical substance
noun chemistry mass
noun cherry food
noun cherry_blossom
noun cherry_tree
noun chess mass
noun chessboard
noun chest body
noun chestnut food
noun chewing_gum mass food
noun chick animal
noun chicken animal mass
noun chicken_pox mass
noun chief person modifier
noun child pl=children person modifier
noun childbirth mass event
noun childhood mass
noun children's_book
noun Chilean person
noun chili
noun chill
noun chimney
noun chimpanzee
noun chin body
noun china mass substance
noun Chinese mass language
noun chip
noun chocolate mass food
noun choice mass with_infinitive
noun choice_of_words
noun choir
noun cholera mass
noun cholesterol mass substance
noun chop food
noun chopstick
noun chord
noun chore
noun chorus
noun Christian person
noun Christmas_card
noun Christmas_present
noun Christmas_season
noun Christmas_tree
noun chunk container
noun church mass place
noun cider mass food
noun cigar
noun cigarette
noun cigarette_butt
noun cinema place
noun cinnamon mass food
noun circle
noun circle_of_friends
noun circuit
noun circular
noun circulation mass
noun circumference
noun circumstance
noun circus place
noun citation
noun citizen person modifier
noun citizenship mass
noun city place
noun city_center place
noun city_dweller person
noun city_hall place mass
noun civil_rights plural
noun civil_servant person
noun civil_war event mass
noun civilian person
noun civilization mass
noun claim with_clause
noun clamp
noun clarinet
noun clash
noun class mass
noun class_reunion event
noun classic
noun classmate person
noun classroom place
noun clause
noun claw body
noun clay mass substance
noun cleaner person
noun cleaning
noun cleaning_lady person female
noun cleanliness mass
noun clearance mass
noun clearance_sale event
noun clearing place
noun clerk person
noun click
noun client person modifier
noun cliff place
noun climate
noun climate_change mass
noun climber person
noun clinic place
noun clip
noun cloak
noun clock
noun clog
noun clone
noun closet
noun closeup
noun closing
noun closure mass
noun cloth mass
noun clothes plural
noun clothesline
noun clothing mass uncountable
noun cloud
noun clove food
noun clove_of_garlic pl=cloves_of_garlic food
noun clover mass
noun clown person modifier
noun club place
noun clue with_clause
noun clumsiness mass
noun clutch
noun clutter mass
noun coach person
noun coal mass substance
noun coalition
noun coast place
noun coaster
noun coastline place
noun coat
noun cobra animal
noun cobweb
noun cocaine mass substance
noun cock animal
noun cockroach animal
noun cocktail food
noun cocoa mass food
noun coconut mass food
noun code mass
noun coffee mass food
noun coffee_maker
noun coffee_pot
noun coffee_shop place
noun coin
noun coincidence mass
noun coke mass food
noun cola mass food
noun cold mass
noun cold_wave
noun coleslaw mass food
noun collaboration mass
noun collaborator person
noun collapse
noun collar
noun collarbone body
noun colleague person
noun collection
noun collector person
noun college mass place
noun college_degree
noun collision event
noun colonel person
noun colony place
noun color mass
noun colour mass
noun column
noun coma
noun comb
noun combat mass
noun combination
noun comedian person
noun comedy mass
noun comet
noun comfort mass
noun comic
noun comic_book
noun comma
noun command mass
noun commander person
noun comment mass
noun commerce mass
noun commercial
noun commission
noun commissioner person
noun commitment mass
noun committee
noun commodity
noun common_sense mass
noun commotion
noun commune
noun communication mass modifier
noun communist person
noun community
noun commute
noun companion person
noun companionship mass
noun company mass
noun comparison mass
noun compartment place
noun compass
noun compassion mass
noun compensation mass
noun competence
noun competition event mass
noun competitor person
noun complaint
noun complement
noun completion mass
noun complex
noun complexion
noun complexity mass
noun compliance mass
noun complication
noun compliment
noun component
noun composer person
noun composition
noun compost mass
noun composure mass
noun compound
noun comprehension mass
noun compromise mass
noun computer
noun computer_science mass
noun comrade
noun con_man pl=con_men person male
noun concentration mass
noun concept
noun concern mass
noun concert event
noun concession
noun conclusion with_clause
noun concrete mass substance
noun condition mass with_clause
noun conditioner mass
noun condolence mass
noun condolences plural
noun condom
noun condominium place
noun conduct mass
noun conductor person
noun cone
noun conference event
noun confession
noun confetti mass
noun confidence mass
noun configuration
noun confirmation mass
noun conflict mass
noun confrontation
noun confusion
noun congratulation
noun congregation
noun congress event
noun congressman pl=congressmen person
noun conjecture
noun connecting_flight
noun connection
noun conqueror person
noun conquest mass
noun conscience mass
noun consciousness mass
noun consensus
noun consent mass
noun consequence
noun conservation mass
noun conservative person
noun consideration mass
noun consolation mass
noun console
noun consonant
noun conspiracy
noun constellation
noun constitution
noun construction mass
noun construction_site place
noun construction_worker person
noun consul person
noun consultant person
noun consultation mass
noun consumer person modifier
noun consumption mass
noun contact mass
noun contact_lens
noun container container
noun contamination mass
noun contemporary person
noun contempt mass
noun content mass
noun contest event
noun contestant person
noun context mass
noun continent place
noun contraception mass
noun contract
noun contractor person
noun contradiction
noun contrary
noun contrast mass
noun contribution
noun control mass
noun controller
noun controversy mass
noun convenience mass
noun convenience_store place
noun convention
noun conversation mass event
noun convertible vehicle
noun convict person
noun conviction mass
noun cook person
noun cookbook
noun cooker
noun cookie food
noun cookie_jar
noun cooking mass
noun cooler
noun coop place
noun cooperation mass
noun coordination mass
noun coordinator person
noun cop person
noun copper mass substance
noun copy
noun copyright mass
noun cord
noun core
noun cork mass
noun corkscrew
noun corn mass food
noun corner place
noun cornflakes plural food
noun coronavirus
noun coroner person
noun corporal person
noun corporal_punishment mass
noun corporation
noun corps pl=corps
noun corpse
noun corpus pl=corpora
noun correction
noun correspondent person
noun corridor place
noun corruption mass
noun cost mass
noun cost_of_living
noun costume
noun costume_party event
noun cottage place
noun cotton mass substance
noun cotton_candy mass food
noun couch
noun cough
noun cough_syrup mass
noun council
noun counseling mass
noun counselor person
noun countdown
noun counter place
noun country place
noun countryside place
noun county place
noun coup event
noun couple person
noun coupon
noun courage mass with_infinitive uncountable
noun course
noun court mass place
noun courtesy mass
noun courtroom place
noun courtyard place
noun cousin person
noun cover
noun cow animal
noun coward person
noun cowardice mass
noun cowboy person modifier
noun coworker person
noun crab animal
noun crack
noun cracker food
noun cradle
noun craft
noun craftsman pl=craftsmen person
noun cramp
noun crane
noun crap mass
noun crash event
noun crate container
noun crater place
noun craving
noun crayon
noun cream mass food
noun creation mass
noun creationism mass
noun creativity mass
noun creator person
noun creature animal
noun creature_of_habit
noun credibility mass
noun credit mass
noun credit_card
noun creditor person
noun creek place
noun creep person
noun crew
noun crib
noun cricket mass
noun crime mass
noun crime_scene place
noun criminal person
noun crisis pl=crises mass
noun criterion pl=criteria
noun critic person
noun criticism mass
noun crocodile animal
noun croissant food
noun crony person
noun crook person
noun crop
noun cross
noun crossbow
noun crossing
noun crossroads pl=crossroads place
noun crosswalk place
noun crossword
noun crossword_puzzle
noun crouton food
noun crow animal
noun crowbar
noun crowd
noun crown
noun crude_oil mass substance
noun cruise event
noun cruise_ship vehicle
noun crumb
noun crush
noun crust
noun crutch
noun crux
noun cry
noun cry_for_help pl=cries_for_help
noun crybaby person
noun crystal mass
noun cub animal
noun Cuban person
noun cube
noun cuckoo animal
noun cucumber food
noun cuff
noun cuisine mass
noun culprit
noun cult
noun cultivation mass
noun culture mass
noun cup container
noun cupboard
noun cupcake food
noun curb
noun cure
noun curfew
noun curiosity mass
noun curl
noun currency mass
noun current
noun curriculum pl=curricula
noun curry mass food
noun curse
noun curtain
noun curve
noun cushion
noun custody mass
noun custom modifier
noun customer person modifier
noun customer_service mass
noun customs plural
noun customs_officer person
noun cut
noun cutie person
noun cutting_board
noun CV
noun cycle
noun cyclist person
noun cylinder
noun cynicism mass
noun dachshund animal
noun dad person male mass
noun daddy person male
noun daffodil
noun dagger
noun daily_life mass
noun dairy place
noun dairy_product food
noun daisy
noun dam
noun damage mass uncountable
noun dance event
noun dance_floor
noun dancer person
noun danger mass with_clause
noun Danish mass language
noun dark mass
noun darkness mass
noun darling person
noun dart
noun dash
noun dashboard
noun data mass
noun database
noun dataset
noun date
noun date_of_birth
noun daughter person female
noun dawn mass daytime
noun day duration
noun day_off pl=days_off
noun daybreak mass
noun daydream
noun daylight mass
noun daze
noun dead_end place
noun dead_person pl=dead_people person
noun dead-end place
noun deadline
noun deal
noun dealer person
noun dealership place
noun dear person
noun death mass
noun death_penalty
noun death_toll
noun deathbed
noun debate mass event
noun debris mass
noun debt mass
noun debtor person
noun debut
noun decade duration
noun decay mass
noun December month
noun decency mass
noun deception
noun decision with_infinitive
noun deck place mass
noun declaration
noun decline mass
noun decoration mass
noun decrease
noun decree
noun dedication mass
noun deed
noun deer pl=deer animal
noun default mass
noun defeat mass
noun defect
noun defendant person
noun defender person
noun defense mass
noun defense_attorney person
noun deficit
noun definition
noun degree unit
noun degree_centigrade pl=degrees_centigrade unit
noun deity
noun delay mass
noun delegate person
noun delegation
noun delicacy
noun delight mass
noun delivery mass
noun demand mass
noun dementia mass
noun democracy mass
noun Democrat person
noun democrat person
noun demon person
noun demonstration event
noun demonstrator person
noun den place
noun denial mass
noun denim mass substance
noun denominator
noun density mass
noun dent
noun dental_floss mass
noun dentist person
noun dentist's_appointment
noun denuclearization mass
noun deodorant
noun department place
noun department_store place
noun departure mass event
noun deployment mass
noun deposit
noun depression mass
noun deprivation mass
noun depth mass
noun deputy person
noun derby event
noun deregulation mass
noun derision mass
noun descendant person
noun descent mass
noun description mass
noun desert place
noun design mass
noun designation
noun designer person
noun desire mass with_infinitive
noun desk
noun desktop
noun despair mass
noun desperation mass
noun dessert food mass
noun destination place
noun destiny mass
noun destruction mass
noun detail mass modifier
noun detective person
noun detective_story
noun detector
noun detention mass
noun detergent mass substance
noun determination mass with_infinitive
noun detour
noun developer person modifier
noun developing_country place
noun development mass
noun device
noun devil person
noun dexterity mass
noun diabetes mass
noun diabetic person
noun diagnosis pl=diagnoses
noun diagram
noun dial
noun dialect
noun diameter mass
noun diamond
noun diaper
noun diarrhea mass
noun diary
noun diaspora
noun dice pl=dice
noun dictation
noun dictator person
noun dictatorship mass
noun diction mass
noun dictionary
noun diesel mass substance
noun diet
noun dietary_supplement
noun difference mass
noun difficulty mass
noun digestion mass
noun digger vehicle
noun digit
noun dignity mass
noun dike
noun dilemma
noun dilettante person
noun diligence mass
noun dime
noun dimension
noun dingo pl=dingoes animal
noun dining_room place
noun dining_table
noun dinner mass food
noun dinosaur animal
noun dioxide mass substance
noun dip food
noun diploma
noun diplomacy mass
noun diplomat person
noun direct_flight
noun direction
noun directions plural
noun director person
noun dirt mass substance
noun dirt_road place
noun dirty_work mass
noun disability
noun disadvantage
noun disagreement mass
noun disappearance
noun disappointment mass
noun disarmament mass
noun disaster event mass
noun disbelief mass
noun disc
noun disciple person
noun discipline mass
noun disco place
noun discomfort
noun discount
noun discovery
noun discretion mass
noun discrimination mass
noun discussion event mass
noun disease mass
noun disgrace mass
noun disguise mass
noun disgust mass
noun dish food
noun dishes plural
noun dishonor mass
noun dishwasher
noun disk
noun dislike
noun dismissal
noun disorder mass
noun display
noun displeasure mass
noun disposal mass
noun dispute mass
noun disregard mass
noun disrespect mass
noun dissatisfaction mass
noun distance mass
noun distraction
noun distress mass
noun district place
noun distrust mass
noun ditch place
noun diver person
noun diversity mass
noun diving mass
noun division mass
noun divorce mass
noun dizziness mass
noun DJ person
noun DNA mass
noun doc person
noun dock place
noun doctor person
noun doctorate
noun document
noun documentary
noun dodger person
noun dog animal
noun dog_owner person
noun doghouse place
noun doll
noun dollar unit
noun dolphin animal
noun domain
noun donation
noun donkey animal
noun donor person
noun donut food
noun doom mass
noun door
noun doorbell
noun doorknob
noun doorway place
noun dopamine mass substance
noun dorm place
noun dormitory place
noun dose container
noun dot
noun double_room place
noun double-click
noun doubt mass with_clause
noun dough mass food
noun doughnut food
noun dove animal
noun downfall
noun download
noun downpour event
noun downside
noun downtown place mass
noun dozen unit
noun Dr. person
noun draft
noun dragon animal
noun dragonfly animal
noun drain
noun drama mass
noun drape
noun draw
noun drawer
noun drawing mass
noun drawing_board
noun dread mass
noun dreadlocks plural
noun dream
noun dreamer person
noun dress
noun dresser
noun dressing mass food
noun dressing_room place
noun drill
noun drink food
noun drinker person
noun drinking_water mass substance
noun drive event
noun driver person modifier
noun driver's_license
noun driveway place
noun driving_instructor person
noun driving_lesson
noun driving_licence
noun driving_test
noun drone
noun drop container
noun drop-down_list
noun dropdown
noun dropout person
noun drought mass
noun drowning mass
noun drug substance modifier
noun drug_addict person
noun drugstore place
noun drum
noun drummer person
noun drums plural
noun drumstick
noun drunk person
noun drunkard person
noun drunkenness mass
noun dryer
noun duck animal
noun dude person male
noun duel event
noun duet
noun duke person male
noun dump place
noun dumpling food
noun dumpster
noun duo
noun duplicate
noun duration
noun dusk mass daytime
noun dust mass substance
noun dustball
noun Dutch mass language
noun Dutchman pl=Dutchmen person
noun duty mass with_infinitive
noun DVD
noun dwarf pl=dwarves person
noun dye mass substance
noun dynamite mass substance
noun eagle animal
noun ear body
noun earache mass
noun earlobe body
noun early_riser person
noun earnings plural
noun earphone
noun earring
noun earshot mass
noun earth mass place
noun earthquake event
noun earthworm animal
noun ease mass
noun east place mass
noun Easter_egg
noun eater person
noun eating_disorder
noun eating_habit
noun eccentric person
noun echo pl=echoes
noun eclipse event
noun economic_situation
noun economics mass
noun economist person
noun economy
noun ecosystem
noun edge
noun edition
noun editor person
noun education mass
noun eel animal
noun effect mass
noun efficiency mass
noun effort mass with_infinitive
noun egg food
noun eggplant mass food
noun ego
noun Egyptian person
noun elbow body
noun elder person
noun election event
noun electric_car vehicle
noun electrician person
noun electricity mass
noun electricity_bill
noun electron
noun electronics mass
noun element
noun elementary_school place mass
noun elephant animal
noun elevator
noun elite
noun eloquence mass
noun email mass
noun email_address
noun embarrassment mass
noun embassy place
noun ember
noun embrace
noun emerald
noun emergency
noun emergency_exit
noun emergency_room place
noun emigrant person
noun emission
noun emotion mass
noun emperor person male
noun emphasis pl=emphases mass
noun empire place
noun employee person modifier
noun employer person
noun employment mass
noun enchilada food
noun enclosure
noun encore
noun encounter event
noun encouragement mass
noun encyclopedia
noun end
noun end_of_the_world
noun ending
noun endurance mass
noun enemy person modifier
noun energy mass with_infinitive
noun enforcement mass
noun engagement
noun engine
noun engineer person
noun engineering mass
noun English mass language
noun Englishman pl=Englishmen person male
noun enlargement
noun enmity mass
noun enterprise
noun entertainer person
noun entertainment mass
noun enthusiasm mass
noun entitlement mass
noun entity
noun entourage
noun entrance place
noun entrance_exam event
noun entrance_examination event
noun entrepreneur person
noun entry mass
noun envelope
noun environment
noun environmental_problem
noun environmental_protection mass
noun environmentalist person
noun envy mass
noun epic
noun epidemic event
noun episode
noun equality mass
noun equation
noun equator place
noun equipment mass uncountable
noun equivalent
noun era
noun eraser
noun errand
noun error mass
noun eruption event
noun escalator
noun escape mass
noun escort
noun Esperanto mass language
noun espresso mass food
noun essay
noun essence mass
noun establishment
noun estate place
noun esteem mass
noun estimate
noun eternity mass
noun ethics mass
noun etiquette mass
noun eucalyptus mass
noun eulogy
noun euro unit
noun European person
noun eve
noun evening mass daytime
noun evening_news mass
noun event event
noun everyday_life mass
noun eviction mass
noun evidence mass with_clause uncountable
noun evil mass
noun evolution mass
noun ex person
noun ex-boyfriend person male
noun ex-girlfriend person female
noun ex-husband person male
noun ex-wife pl=ex-wives person female
noun exaggeration mass
noun exam event
noun examination event
noun example
noun excavation
noun excellence mass
noun exception mass
noun excess mass
noun exchange mass
noun exchange_rate
noun excitement mass
noun exclusion
noun excursion event
noun excuse with_infinitive
noun execution mass
noun executioner person
noun executive person
noun exercise mass
noun exhaust mass
noun exhaustion mass
noun exhibit
noun exhibition event
noun exile mass
noun existence mass
noun exit place
noun expectation
noun expedition event
noun expenditure
noun expense
noun expenses plural
noun experience mass
noun experiment event
noun expert person modifier
noun expertise mass
noun expiration mass
noun expiration_date
noun explanation mass
noun exploitation mass
noun explorer person
noun explosion event
noun explosive
noun export
noun express_train vehicle
noun expression mass
noun expressway place
noun extension
noun extension_cord
noun extent
noun extinction mass
noun extinguisher
noun extract
noun extraction
noun extreme
noun extremism mass
noun extremist person
noun eye body
noun eye_doctor person
noun eyebrow body
noun eyelash body
noun eyelid body
noun eyepatch
noun eyesight mass
noun fable
noun fabric mass substance
noun facade
noun face body
noun facial_expression
noun facility place
noun fact with_clause
noun factor
noun factory place
noun failure mass with_infinitive
noun faint
noun fair event
noun fairy person
noun fairy_tale
noun fairytale
noun faith mass
noun fake
noun fall season mass
noun falling-out
noun false_alarm
noun fame mass
noun family person mass modifier
noun family_business
noun family_doctor person
noun family_member
noun family_name
noun family_tree
noun famine
noun fan person
noun fanatic person
noun fang
noun fantasy mass
noun fare
noun farewell
noun farewell_letter
noun farm place
noun farmer person
noun farmhouse place
noun farming mass
noun farmyard place
noun fascination
noun fascism mass
noun fashion mass
noun fast_food mass food
noun fast-food_restaurant place
noun fat mass substance
noun fatality
noun fate mass
noun father person male
noun father-in-law pl=fathers-in-law person male
noun fatherland
noun fatigue mass
noun faucet
noun fault
noun favor mass
noun favorite
noun favorite_book
noun favorite_color
noun favorite_dish food
noun favorite_food
noun favorite_movie
noun favorite_song
noun favour
noun favourite
noun fax mass
noun fear mass with_clause
noun fear_of_death mass
noun fear_of_heights mass
noun feat
noun feather
noun feature
noun February month
noun federal_government
noun federal_republic
noun fee
noun feedback mass uncountable
noun feeding mass
noun feeling mass with_clause
noun fellow person male modifier
noun female
noun femininity mass
noun feminism mass
noun feminist person
noun fence
noun fender
noun Ferrari vehicle
noun Ferris_wheel
noun ferry vehicle
noun fertility mass
noun fertilizer mass substance
noun festival event
noun fever mass
noun fiancé person male
noun fiancée person female
noun fiasco
noun fiber mass
noun fiction mass
noun fiddle
noun field place
noun fig food
noun fight event
noun fighter person
noun figure
noun figure_skating mass
noun figurine
noun file
noun filing_cabinet
noun filling
noun film mass
noun filter
noun final event
noun final_exam event
noun finalist person
noun finance mass
noun financial_crisis pl=financial_crises
noun finding
noun fine
noun finger body
noun fingernail body
noun fingerprint
noun fingertip body
noun Finn person
noun Finnish mass language
noun fir
noun fire mass
noun fire_department
noun fire_extinguisher
noun firefighter person
noun firefly animal
noun fireman pl=firemen person male
noun fireplace
noun firewood mass substance
noun firework
noun fireworks plural
noun firm
noun first_aid_kit
noun first_edition
noun first_grader person
noun first_name
noun fiscal_year
noun fish pl=fish mass animal
noun fisherman pl=fishermen person
noun fishing mass
noun fishing_rod
noun fist body
noun fit
noun fitness mass
noun fitting_room place
noun five-star_hotel place
noun flag
noun flair mass
noun flake
noun flame
noun flank
noun flap
noun flash
noun flashlight
noun flat place
noun flat_tire
noun flattery mass
noun flavor mass
noun flaw
noun flea animal
noun flea_market place
noun fleet
noun flesh mass
noun flexibility mass
noun flick
noun flight event
noun flight_attendant person
noun flip-flop
noun flock container
noun flood event
noun flooding mass
noun floor place
noun floorboard
noun flop
noun flora mass
noun floss mass
noun flour mass food
noun flow
noun flower
noun flowerbed
noun flowerpot
noun flu mass
noun fluctuation
noun fluid mass substance
noun flute
noun fly animal
noun foam mass substance
noun focus mass
noun fog mass
noun foil mass
noun fold
noun folder
noun folding_chair
noun folk plural person
noun folk_music mass
noun folk_song
noun folks plural person
noun follower person
noun folly mass
noun font
noun food mass food
noun food_poisoning mass
noun fool person
noun foot pl=feet body
noun footage mass
noun football mass
noun footballer person
noun footbridge place
noun footer
noun footing
noun footpath
noun footprint
noun footstep
noun force mass
noun forecast
noun foreclosure mass
noun foreground place
noun forehead body
noun foreign_language
noun foreign_minister person
noun foreign_policy mass
noun foreigner person
noun foreman pl=foremen person
noun forest place
noun forest_fire event
noun forgery mass
noun forgiveness mass
noun fork
noun forklift vehicle
noun form mass
noun formality
noun format
noun formation mass
noun formula
noun fort place
noun fortune mass
noun fortune_teller person
noun forum
noun fossil
noun foster_child pl=foster_children person
noun foster_parents plural person
noun foul
noun foundation
noun founder person
noun fountain
noun fountain_pen
noun fox animal
noun fraction
noun fracture
noun fragment
noun fragrance
noun frame
noun frankfurter food
noun frankness mass
noun frat
noun fraud mass
noun freak person
noun freckle
noun free_time mass
noun freedom mass with_infinitive
noun freedom_of_religion mass
noun freedom_of_speech mass
noun freeway
noun freezer
noun freight mass
noun freight_train vehicle
noun freighter vehicle
noun French mass language
noun French_fries plural food
noun Frenchman pl=Frenchmen person male
noun frenzy
noun frequency
noun fresh_start
noun fresh_water mass substance
noun freshman pl=freshmen person
noun Friday day
noun fridge
noun fried_egg food
noun fried_potato food
noun friend person
noun friendship mass
noun fries plural food
noun fright mass
noun Frisbee
noun frisbee mass
noun frog animal
noun front
noun front_door
noun front_yard place
noun frost mass
noun frown
noun fruit mass food
noun frustration mass
noun frying_pan container
noun fuel mass substance
noun fugitive person
noun fulfillment mass
noun full_moon
noun full_speed mass
noun full-time_job
noun fun mass uncountable
noun function
noun functionality mass
noun fund
noun funding mass
noun funds plural
noun funeral event
noun fungus pl=fungi
noun funnel
noun fur mass
noun fur_coat
noun furniture mass uncountable
noun fuse
noun fusion mass
noun fuss mass
noun futon
noun future
noun gadget
noun gag
noun gain mass
noun gait
noun galaxy place
noun gallery place
noun gallon unit
noun gallop
noun gamble
noun gambler person
noun gambling mass
noun game event
noun gang
noun gangster person
noun gap
noun garage place
noun garb mass
noun garbage mass uncountable
noun garbage_can
noun garden place
noun gardener person
noun gardening mass
noun garlic mass food
noun garment
noun garrison
noun gas mass substance
noun gas_station place
noun gasoline mass substance
noun gate
noun gathering event
noun gauge
noun gaze
noun gear mass
noun Geiger_counter
noun gem
noun gender mass
noun general person
noun generalization mass
noun generation
noun generosity mass
noun genie person
noun genitive
noun genius person
noun gentleman pl=gentlemen person male
noun gentleness mass
noun geography mass
noun geometry mass
noun germ
noun German mass language
noun German_Shepherd animal
noun gesture
noun ghost
noun giant person
noun gibberish mass
noun gift
noun giggle
noun gin mass food
noun ginger mass food
noun giraffe animal
noun girl person female modifier
noun girlfriend person female
noun glacier place
noun gladiator person
noun glance
noun glass container mass
noun glasses plural
noun glaucoma mass
noun glimmer
noun glimpse
noun global_warming mass
noun globe
noun glory mass
noun glove
noun glove_compartment
noun glow
noun glue mass substance
noun gluten mass
noun goal
noun goalie person
noun goalkeeper person
noun goat animal
noun god person
noun goddess person female
noun godfather person
noun godmother person female
noun goggles plural
noun gold mass substance
noun goldfish pl=goldfish animal
noun golf mass
noun golf_course place
noun golfer person
noun gondolier person
noun gong
noun good-for-nothing person
noun goodbye mass
noun goodness mass
noun goods plural
noun goose pl=geese animal
noun goose_bumps plural
noun goosebumps plural
noun gorilla animal
noun gossip mass uncountable
noun gossiper person
noun government mass
noun governor person
noun gown
noun grace mass
noun grade mass
noun graduate person
noun graduation mass event
noun graffiti mass
noun grain mass
noun gram unit
noun grammar mass
noun gramophone
noun grand_piano
noun grandchild pl=grandchildren person
noun granddaughter person female
noun grandfather person male
noun grandma person female mass
noun grandmaster person
noun grandmother person female
noun grandpa person male mass
noun grandparent person
noun grandparents plural person
noun grandson person male
noun granite mass substance
noun grant
noun grape food
noun grapefruit food
noun graph
noun graphic
noun grass mass substance
noun grasshopper animal
noun gratitude mass
noun grave place
noun graveyard place
noun gravity mass
noun gravy mass food
noun gray_area
noun grease mass substance
noun great-grandfather person male
noun great-great-grandfather person male
noun great-great-great-grandfather person male
noun greed mass
noun Greek mass language
noun green mass
noun greenery mass
noun greenhouse place
noun greenhouse_effect
noun greenhouse_gas
noun greeting
noun grenade
noun grid
noun grief mass
noun grill
noun grimace
noun grime mass
noun grin
noun grip
noun grizzly_bear animal
noun groceries plural food
noun grocery place
noun grocery_store place
noun groom person male
noun grouch person
noun ground mass place
noun ground_beef mass food
noun ground_floor place
noun groundhog animal
noun group
noun grown-up person
noun growth mass
noun grudge
noun guacamole mass
noun guarantee with_clause
noun guard person
noun guardian person
noun guardian_angel person
noun guess
noun guest person modifier
noun guidance mass
noun guide person
noun guide_dog animal
noun guidebook
noun guilt mass
noun guinea_pig animal
noun guitar mass
noun guitarist person
noun gulf place
noun gull animal
noun gulp container
noun gum mass food
noun gums plural body
noun gun
noun gunman pl=gunmen person
noun gunpowder mass substance
noun gunshot
noun gunshot_wound
noun gust
noun gut body
noun gut_feeling
noun guts plural with_infinitive
noun guy person male
noun gym place
noun gymnast person
noun habit mass
noun habitat place
noun hacker person
noun hacksaw
noun haiku
noun hail mass
noun hair mass body uncountable
noun hair_dryer
noun hairbrush
noun haircut
noun hairdresser person
noun hairline
noun hairsplitting mass
noun hairstyle
noun half pl=halves mass
noun half-brother person male
noun half-life pl=half-lives
noun half-sister person female
noun halftime
noun hall place
noun hallucination
noun hallway place
noun halt
noun ham mass food
noun hamburger food
noun hammer
noun hammock
noun hamster animal
noun hand body
noun handbag
noun handball mass
noun handcuff
noun handful container
noun handgun
noun handicap
noun handkerchief
noun handle
noun handling mass
noun handrail
noun handstand
noun handwriting mass
noun hanger
noun hangout place
noun hangover
noun happiness mass uncountable
noun happy_ending
noun harassment mass
noun harbor place
noun hard_disk
noun hard_drive
noun hardness mass
noun hardship mass
noun hardware mass uncountable
noun hardware_store place
noun hare animal
noun harm mass
noun harmonica
noun harmony mass
noun harness
noun harp
noun harvest
noun haste mass
noun hat
noun hatch
noun hatchet
noun hate mass
noun hatred mass
noun haul
noun haunted_house place
noun haven place
noun hawk animal
noun hay mass
noun hay_fever mass
noun hazard
noun hazelnut food
noun head body
noun headache
noun header
noun heading
noun headlight
noun headline
noun headphone
noun headquarters pl=headquarters place
noun headset
noun headstand
noun headword
noun healing mass
noun health mass uncountable
noun health_insurance mass
noun healthcare mass
noun hearing event mass
noun hearing_aid
noun hearsay mass
noun heart body
noun heart_attack event
noun heartbeat
noun heartburn mass
noun heat mass
noun heater
noun heather mass
noun heating mass
noun heating_oil mass substance
noun heaven place mass
noun Hebrew mass language
noun hedge
noun hedgehog animal
noun heel body
noun height mass
noun heir person
noun heirloom
noun helicopter vehicle
noun helium mass substance
noun hell place mass
noun helmet
noun help mass uncountable
noun helper person
noun helplessness mass
noun hem
noun hemisphere place
noun hen animal
noun herb
noun herd
noun heredity mass
noun heretic person
noun heritage mass
noun hermit person
noun hero pl=heroes person
noun heroin mass substance
noun heroine person female
noun herring animal
noun hesitation mass
noun hexagon
noun hiccup
noun hiccups plural
noun hide-and-seek mass
noun hideout place
noun hiding_place place
noun hierarchy
noun high_blood_pressure mass
noun high_school place mass
noun high_school_student person
noun high_tide mass
noun high-five
noun high-rise place
noun high-speed_train vehicle
noun highchair
noun highlight
noun highway place
noun hike event
noun hiker person
noun hiking mass
noun hill place
noun hillside place
noun hint
noun hip body
noun hippie person
noun hippo animal
noun hippopotamus animal
noun historian person
noun history mass
noun history_book
noun hit
noun hitch
noun hitchhiker person
noun hitman pl=hitmen person
noun HIV mass
noun hive place
noun hives plural
noun hoax
noun hobby
noun hockey mass
noun hog animal
noun hogwash mass
noun holder person
noun hole
noun holiday mass event
noun holidays plural event
noun holly mass
noun holster
noun home place mass
noun homeland place
noun homeless_person pl=homeless_people person
noun homeless_shelter place
noun homeowner person
noun homeroom_teacher person
noun homeschooling mass
noun homesickness mass uncountable
noun homestay
noun hometown place
noun homework mass uncountable
noun homosexuality mass
noun honesty mass
noun honey mass food
noun honeymoon event
noun honor mass
noun hood
noun hoof pl=hooves body
noun hook
noun hoop
noun hope mass with_clause
noun horizon
noun hormone
noun horn
noun hornet animal
noun horoscope
noun horror mass
noun horror_movie
noun horse animal
noun horseback_riding mass
noun horsepower pl=horsepower unit
noun horseshoe
noun hose
noun hospital mass place
noun hospitality mass
noun host person
noun host_family
noun hostage person
noun hostel place
noun hostess person
noun hostility mass
noun hot_dog
noun hot-air_balloon vehicle
noun hotcake food
noun hotel place
noun hour duration
noun hourglass
noun house place
noun house_arrest mass
noun household
noun househusband person male
noun housewarming event
noun housewarming_party event
noun housewife pl=housewives person female
noun housework mass uncountable
noun housing mass
noun hub place
noun hug
noun hula mass
noun hula-hoop
noun hull
noun human person
noun human_being person
noun human_right
noun human_trafficking mass
noun humanity mass
noun humankind mass
noun humidity mass
noun humility mass
noun hummingbird animal
noun humor mass
noun hump
noun hunch with_clause
noun hundred
noun Hungarian mass language
noun hunger mass
noun hunt event
noun hunter person
noun hunting mass
noun hurdle
noun hurricane event
noun hurry with_infinitive
noun husband person male
noun hustle_and_bustle mass
noun hut place
noun hybrid
noun hydrant
noun hydrogen mass substance
noun hygiene mass
noun hypocrisy mass
noun hypocrite person
noun hypothermia mass
noun hypothesis pl=hypotheses
noun ice mass substance
noun ice_cream mass food
noun ice_cream_cone food
noun ice_cube
noun ice_hockey mass
noun iceberg
noun Icelandic mass language
noun icon
noun ID mass
noun ID_card
noun idea with_clause
noun ideal
noun identification mass
noun identity
noun idiot person
noun idleness mass
noun idol
noun ignorance mass
noun illiterate person
noun illness mass
noun illusion with_clause
noun illustration
noun image
noun imagination mass
noun imbalance
noun imitation mass
noun immigrant person modifier
noun immigration mass
noun immortality mass
noun immune_system
noun immunity mass
noun impact mass
noun impatience mass
noun implication
noun import
noun importance mass
noun impossibility
noun imposter person
noun impression with_clause
noun imprisonment mass
noun improvement mass
noun impudence mass
noun impulse
noun in-laws plural person
noun inability
noun inaugural_address
noun inauguration
noun inbox
noun Inca person
noun incense mass substance
noun incense_stick
noun inch unit
noun incident event
noun incline
noun inclusion mass
noun income mass
noun income_tax
noun incompetence mass
noun inconvenience mass
noun increase
noun independence mass
noun index
noun index_finger body
noun Indian person
noun indication with_clause
noun indiscretion
noun individual person
noun Indonesian mass language
noun indoor_pool place
noun industrialization mass
noun industry mass
noun infant person
noun infatuation mass
noun infection mass
noun inferiority mass
noun infidelity mass
noun inflammation
noun inflation mass
noun influence mass
noun info mass
noun information mass uncountable
noun infrastructure mass
noun ingredient
noun inhabitant person
noun inheritance mass
noun initial
noun initiative mass
noun injection
noun injured_person pl=injured_people person
noun injury mass
noun injustice mass
noun ink mass substance
noun inkling
noun inmate person
noun inn place
noun innkeeper person
noun innocence mass
noun innovation mass
noun input mass
noun inquiry
noun insanity mass
noun inscription
noun insect animal
noun insecurity
noun inside
noun insight mass
noun insolence mass
noun insomnia mass
noun inspection mass
noun inspector person
noun inspiration mass
noun installation mass
noun instance
noun instant duration
noun instinct mass
noun institute place
noun institution
noun instruction mass
noun instructions plural
noun instructor person
noun instrument
noun insufficiency
noun insult
noun insurance mass
noun intake mass
noun integration mass
noun integrity mass
noun intellectual person
noun intelligence mass
noun intensity mass
noun intensive_care_unit place
noun intent mass
noun intention with_infinitive
noun interaction mass
noun intercom
noun interest mass
noun interest_rate
noun interface
noun interior place
noun intern person
noun Internet mass
noun internet mass
noun internship
noun interpretation mass
noun interpreter person
noun interrogation
noun interruption mass
noun intersection place
noun interval
noun intervention mass
noun interview event
noun intoxication
noun intrigue
noun introduction
noun intruder person
noun intuition mass
noun invader person
noun invasion event
noun invention
noun inventor person
noun investigation mass
noun investigator person
noun investment mass
noun investor person
noun invitation with_infinitive
noun iPad
noun iPhone
noun iPod
noun Irish mass language
noun iron mass substance
noun irritation mass
noun island place
noun islander person
noun issue
noun Italian mass language
noun itch
noun item
noun ivory mass substance
noun ivy mass
noun jack
noun jacket
noun jail place mass
noun jam mass food
noun janitor person
noun January month
noun Japanese mass language
noun jar container
noun jargon mass
noun jasmine mass
noun jaw body
noun jazz mass
noun jealousy mass
noun jeans plural
noun jeep vehicle
noun jelly mass food
noun jellyfish pl=jellyfish animal
noun jerk person
noun jersey
noun jester person
noun jet vehicle
noun jet_lag mass
noun jetty
noun Jew person
noun jewel
noun jewelry mass uncountable
noun jingle
noun job
noun job_interview event
noun jogging mass
noun joint body
noun joke
noun joker
noun journal
noun journalist person
noun journey event
noun joy mass
noun joystick
noun judge person
noun judgement mass
noun judgment mass
noun judo mass
noun jug container
noun juggler person
noun juice mass food
noun jukebox
noun July month
noun jump
noun jumper
noun jumpsuit
noun junction place
noun June month
noun jungle place
noun junior person
noun junior_high_school place mass
noun junk mass
noun junk_food mass food
noun juror person
noun jury
noun justice mass
noun kabuki mass
noun Kabyle mass language
noun kangaroo animal
noun kanji pl=kanji
noun karaoke mass
noun karate mass
noun karma mass
noun kayak vehicle
noun keeper person
noun ketchup mass food
noun kettle
noun key
noun keyboard
noun keyhole
noun kick
noun kid person
noun kidnapper person
noun kidnapping mass event
noun kidney body
noun killer person
noun killing
noun kilo unit
noun kilogram unit
noun kilometer unit
noun kilometre unit
noun kilt
noun kimono
noun kind
noun kindergarten mass place
noun kindness mass
noun king person male
noun kingdom place
noun kinship mass
noun kiosk place
noun kiss
noun kisser person
noun kit
noun kitchen place
noun kite
noun kitten animal
noun kitty animal
noun kiwi
noun kleptomaniac person
noun Klingon mass language
noun knee body
noun knife pl=knives
noun knight person
noun knob
noun knock
noun knockout
noun knot
noun know-how mass
noun know-it-all person
noun knowledge mass with_clause uncountable
noun knuckle body
noun koala animal
noun Korean mass language
noun kung_fu mass
noun Kurdish mass language
noun lab place
noun label
noun labor mass
noun labor_union
noun laboratory place
noun laborer person
noun labour mass
noun lace mass
noun lack mass
noun lactose mass substance
noun ladder
noun ladies'_room place
noun lady person female modifier
noun ladybug animal
noun lagoon
noun lake place
noun lamb mass animal
noun lamp
noun land mass place
noun landing
noun landline
noun landlocked_country place
noun landlord person
noun landmark
noun landmine
noun landscape place
noun landslide event
noun lane place
noun language
noun lantern
noun lap
noun laptop
noun larva pl=larvae animal
noun lasagna mass food
noun laser
noun lash
noun last_name
noun last_resort
noun late_bloomer person
noun late_shift
noun lateness mass
noun latex mass substance
noun Latin mass language
noun laugh
noun laughingstock
noun laughter mass uncountable
noun launch event
noun laundry mass uncountable
noun laurel
noun lava mass substance
noun lavender mass
noun law mass
noun law_firm
noun law_of_nature pl=laws_of_nature
noun lawmaker person
noun lawn place
noun lawn_mower
noun lawyer person
noun layer container
noun layout
noun layover
noun laziness mass
noun lazybones pl=lazybones person
noun lead mass
noun leader person
noun leadership mass
noun leaf pl=leaves
noun leaflet
noun league
noun leak
noun leap
noun leap_year
noun learner person
noun learning_disability
noun lease
noun leash
noun leather mass substance
noun leave mass
noun leaves plural
noun lecture event
noun lecturer person
noun leftover food
noun leg body
noun legend mass
noun legislation mass
noun leisure mass
noun lemon food mass
noun lemonade mass food
noun length mass
noun leniency mass
noun lens
noun leopard animal
noun lesson event
noun lessons plural event
noun letter
noun lettuce mass food
noun leukemia mass
noun level
noun lever
noun leverage mass
noun levy
noun liar person
noun liberal person
noun liberty mass
noun librarian person
noun library place
noun licence
noun license
noun license_plate
noun licorice mass food
noun lid
noun lie
noun life pl=lives mass
noun lifeboat vehicle
noun lifeguard person
noun lifespan
noun lifestyle
noun lifetime duration
noun lift
noun light mass
noun light_bulb
noun light_year unit
noun lightbulb
noun lighter
noun lighthouse place
noun lighting mass
noun lightning mass uncountable
noun likelihood mass with_clause
noun lime food
noun limit
noun limitation
noun line
noun linen mass substance
noun linguist person
noun linguistics mass
noun lining
noun link
noun lion animal
noun lip body
noun lipstick mass
noun liqueur
noun liquid mass substance
noun liquor mass food
noun list
noun listener person
noun liter unit
noun literature mass
noun litter mass uncountable
noun liver body mass
noun livestock mass
noun living
noun living_conditions plural
noun living_room place
noun lizard animal
noun llama animal
noun load
noun loaf pl=loaves container
noun loan
noun lobby place
noun lobster mass animal
noun local person
noun location place
noun lock
noun lockdown mass
noun locker
noun locker_room place
noun locket
noun locomotive vehicle
noun lodge place
noun log
noun log_cabin place
noun logic mass
noun login
noun lollipop food
noun loneliness mass
noun loner person
noun long-distance_call
noun long-distance_relationship
noun loo place
noun look
noun looks plural
noun loop
noun loophole
noun lord person male
noun lorry vehicle
noun loser person
noun loss mass
noun lost_and_found place
noun lotion mass substance
noun lottery
noun lotus
noun lounge place
noun louse pl=lice animal
noun love mass
noun lover person
noun low_tide mass
noun loyalty mass
noun luck mass uncountable
noun lucky_day
noun lucky_devil person
noun lucky_number
noun luggage mass uncountable
noun lumber mass substance
noun lumberjack person
noun lunar_eclipse event
noun lunatic person
noun lunch mass food
noun lunch_break event
noun lunchtime mass daytime
noun lung body
noun lure
noun luxury mass
noun lyrics plural
noun machine
noun machine_gun
noun machinery mass uncountable
noun madman pl=madmen person male
noun mafia
noun magazine
noun magic mass
noun magic_trick
noun magic_wand
noun magician person
noun magnet
noun magnetic_field
noun magnetism mass
noun magnifying_glass
noun magnitude mass
noun mahjong mass
noun maid person female
noun maiden_name
noun maiden_voyage
noun mail mass uncountable
noun mailbox
noun mailman pl=mailmen person male
noun main_cause
noun main_character person
noun main_course food
noun main_entrance place
noun main_problem
noun main_reason
noun main_road place
noun main_station place
noun main_street place
noun main_thing
noun mainland place
noun maintenance mass
noun major
noun majority
noun make-up mass
noun maker person
noun makeup mass
noun malaria mass
noun malarkey mass
noun male
noun malice mass
noun mall place
noun malnutrition mass
noun mama person female
noun mammal animal
noun man pl=men person male mass
noun management mass
noun manager person modifier
noun Mandarin mass language
noun mandarin food
noun mandolin
noun maneuver
noun manga mass
noun mango pl=mangoes food
noun maniac person
noun manicure
noun mankind mass
noun manner
noun manners plural
noun mansion place
noun manslaughter mass
noun manual
noun manufacture mass
noun manufacturer person
noun manufacturing mass
noun manuscript
noun map
noun maple
noun mapping
noun Marathi mass language
noun marathon event
noun marble mass substance
noun March month
noun march event
noun margarine mass food
noun margin
noun marijuana mass substance
noun Marine person
noun marine person
noun mark
noun market place
noun marketing mass
noun marmalade mass food
noun marriage mass
noun married_life
noun marsh place
noun marshal person
noun marshmallow food
noun martial_art
noun martial_law mass
noun Martian person
noun martini food
noun marvel
noun masculinity mass
noun mashed_potatoes plural food
noun mask
noun mass mass
noun massage
noun mast
noun master person modifier
noun master_key
noun masterpiece
noun mat
noun match
noun mate person
noun material mass substance modifier
noun math mass
noun mathematician person
noun mathematics mass
noun matrix pl=matrices
noun matter mass
noun mattress
noun maturity mass
noun maximum
noun May month
noun mayonnaise mass food
noun mayor person
noun maze place
noun meadow place
noun meal food
noun meaning mass
noun meanness mass
noun means pl=means
noun means_of_transportation pl=means_of_transportation
noun measles mass
noun measure
noun measurement
noun meat mass food
noun mechanic person
noun mechanical_engineering mass
noun mechanics mass
noun mechanism
noun medal
noun media plural
noun medical_record
noun medication mass
noun medicine mass substance
noun meditation mass
noun medium pl=media
noun meds plural
noun meeting event
noun meeting_room place
noun melody
noun melon food
noun member person modifier
noun membership mass
noun memorial place
noun memorization mass
noun memory mass
noun mental_illness
noun mentality
noun mentor person
noun menu
noun merchandise mass
noun merchant person
noun mercury mass substance
noun mercy mass
noun merit
noun mermaid person female
noun merry-go-round
noun mess
noun message with_clause
noun messenger person
noun metabolism
noun metal mass substance
noun meteor
noun meteoroid
noun meteorologist person
noun meter unit
noun methane mass substance
noun method
noun metre unit
noun Mexican person
noun mic
noun microbrewery place
noun microphone
noun microscope
noun microwave
noun midday mass daytime
noun middle
noun Middle_Ages plural
noun midlife_crisis pl=midlife_crises
noun midnight mass daytime
noun midst
noun midterm event
noun midterm_election event
noun midwife pl=midwives person female
noun migraine mass
noun migration mass
noun mike
noun mile unit
noun milestone
noun military
noun militia
noun milk mass food
noun milkshake food
noun mill place
noun miller person
noun millimeter unit
noun million
noun millionaire person
noun millisecond duration
noun mince mass food
noun mind
noun mine place
noun miner person
noun mineral
noun mineral_water mass food
noun miniature
noun minimum
noun minimum_wage mass
noun mining mass
noun miniskirt
noun minister person
noun minor person
noun minority
noun mint mass food
noun minute duration
noun miracle
noun mirage
noun mirror
noun miscarriage
noun mischief mass
noun miser person
noun misery mass
noun misfortune mass
noun misgiving
noun mishap
noun miso mass food
noun misprint
noun Miss person female
noun missile
noun mission
noun missionary person
noun mist mass
noun mistake
noun mistress person
noun misunderstanding
noun mitten
noun mix
noun mix-up
noun mixture
noun mob
noun mobile_phone
noun mode
noun model
noun modem
noun moderation mass
noun modernization
noun modesty mass
noun modification mass
noun moisture mass
noun mold
noun mole animal
noun molecule
noun molehill
noun mom person female mass
noun moment duration
noun momentum mass
noun mommy person female
noun monarchy
noun monastery place
noun Monday day
noun money mass uncountable
noun monitor
noun monk person male
noun monkey animal
noun monopoly
noun monotony mass
noun monsoon
noun monster
noun month duration
noun monument
noun mood with_infinitive
noun moon
noun moonlight mass
noun moose pl=moose animal
noun mop
noun moral
noun morality mass
noun morgue
noun Mormon person
noun morning daytime
noun morning_person pl=morning_people person
noun moron person
noun mortal person
noun mortgage
noun mosque place
noun mosquito animal pl=mosquitoes
noun mosquito_bite
noun moss mass
noun motel place
noun moth animal
noun mother person female
noun mother_tongue
noun Mother's_Day mass
noun mother-in-law pl=mothers-in-law person female
noun motion mass
noun motivation mass with_infinitive
noun motive
noun motor
noun motorbike vehicle
noun motorboat vehicle
noun motorcycle vehicle
noun motorcyclist person
noun motto
noun mound
noun mountain place
noun mountain_bike vehicle
noun mountain_range place
noun mountaineering mass
noun mountaintop place
noun mouse pl=mice animal
noun moustache body
noun mouth body
noun mouth-to-mouth_resuscitation mass
noun move
noun movement mass
noun movie
noun movie_theater place
noun mower
noun MP person
noun Mr. person male
noun Mrs. person female
noun Ms. person female
noun mucus mass
noun mud mass substance
noun muffin food
noun mug container
noun mule animal
noun multimillionaire person
noun multiple-choice_test
noun multiplication
noun multitude
noun mum person female
noun murder mass event
noun murderer person
noun murmur
noun muscle body mass
noun museum place
noun mushroom food
noun music mass uncountable
noun musical
noun musical_instrument
noun musician person
noun Muslim person
noun mustache body
noun mustard mass food
noun muzzle
noun mystery
noun mystery_novel
noun myth
noun mythology mass
noun nagging mass
noun nail
noun nail_clipper
noun nail_polish mass
noun name
noun name_tag
noun nanny person female
noun nap
noun napkin
noun narrative
noun nation
noun national_anthem
noun national_park place
noun nationalist person
noun nationality mass
noun native person
noun native_language
noun native_speaker person
noun natural_disaster event
noun natural_gas mass substance
noun natural_resources plural
noun nature mass
noun nausea mass
noun naval_base place
noun navel body
noun navigation mass
noun navy
noun necessity mass
noun neck body
noun necklace
noun necktie
noun nectarine food
noun need mass with_infinitive
noun needle
noun neglect mass
noun negligence mass
noun negotiation mass
noun negotiator person
noun neighbor person
noun neighborhood place
noun neighboring_country place
noun neighbour person
noun neighbourhood place
noun neon mass substance
noun nephew person male
noun nerd person
noun nerve body with_infinitive
noun nervous_breakdown event
noun nervous_wreck
noun nervousness mass
noun nest place
noun net
noun network
noun neurologist person
noun neutron
noun New_Yorker person
noun newcomer person
noun newlywed person
noun news mass with_clause uncountable
noun newscaster person
noun newspaper
noun newspaperman pl=newspapermen person
noun next_room place
noun nickel mass substance
noun nickname
noun niece person female
noun night daytime
noun night_owl person
noun night_school mass place
noun nightclub place
noun nightingale animal
noun nightmare
noun nightstand
noun ninja person
noun nipple
noun nitpicker person
noun nitrogen mass substance
noun no
noun no-brainer
noun Nobel_Prize
noun nod
noun node
noun noise mass
noun nomination
noun nominee person
noun non-native_speaker person
noun nonsense mass uncountable
noun nonsmoker person
noun noodle food
noun noon mass daytime
noun normality mass
noun north mass place
noun northern_lights plural
noun Norwegian mass language
noun nose body
noun nosebleed
noun nostalgia mass
noun note
noun notebook
noun notice mass
noun notification
noun notion with_clause
noun noun
noun novel
noun novelist person
noun November month
noun nuclear_power mass
noun nuclear_power_plant place
noun nuclear_war mass event
noun nuclear_weapon
noun nucleus pl=nuclei
noun nugget
noun nuisance
noun number
noun nun person female
noun nurse person
noun nursery place
noun nursery_school place
noun nursing mass
noun nursing_home place
noun nut food
noun nutrient
noun nutrition mass
noun nutritionist person
noun oak mass
noun oar
noun oasis pl=oases place
noun oat food
noun oath mass
noun oatmeal mass food
noun oats plural food
noun obedience mass
noun obesity mass
noun object
noun objection
noun objective
noun obligation mass with_infinitive
noun oblivion mass
noun oboe
noun obscenity
noun observation mass
noun observer person
noun obstacle
noun occasion event
noun occupation
noun occurrence event
noun OCD mass
noun ocean place
noun oceanographer person
noun October month
noun odds plural
noun offense mass
noun offensive
noun offer with_infinitive
noun office place mass
noun officer person
noun official person
noun official_language
noun offspring mass
noun oil mass substance
noun oil_rig place
noun ointment
noun old_age mass
noun old_man pl=old_men person
noun old_town place
noun olive food
noun olive_oil mass food
noun Olympics plural event
noun omelet food
noun omelette food
noun one-way_street place
noun onion food
noun onlooker person
noun only_child pl=only_children person
noun open-air_concert event
noun opener
noun opening
noun opening_ceremony event
noun opera mass
noun operating_system
noun operation event mass modifier
noun operative person
noun operator person
noun opinion mass with_clause
noun opium mass substance
noun opponent person
noun opportunity mass with_infinitive
noun opposite
noun opposition mass
noun optical_illusion
noun optimism mass
noun optimist person
noun option modifier
noun orange food
noun orange_juice mass food
noun orbit mass
noun orchard place
noun orchestra
noun orchid
noun ordeal
noun order mass with_infinitive
noun organ
noun organisation
noun organism
noun organization mass
noun organizer person
noun orientation
noun origami mass
noun origin mass
noun original
noun orphan person
noun orphanage place
noun osteoporosis mass
noun ostrich animal
noun otter animal
noun ounce unit
noun outage event
noun outcome
noun outdoor_pool place
noun outer_space mass place
noun outfit
noun outlaw person
noun outlet
noun outline
noun outlook
noun output mass
noun outrage mass
noun outside
noun outsider person
noun outskirts plural place
noun ovation
noun oven
noun overalls plural
noun overcoat
noun overdose
noun overpopulation mass
noun overtime mass
noun overview
noun overwork mass
noun owl animal
noun owner person modifier
noun ownership mass
noun ox pl=oxen animal
noun oxygen mass substance
noun oyster animal
noun ozone mass substance
noun ozone_layer
noun pace
noun pacemaker
noun pacifist person
noun pack container
noun package container
noun packaging mass
noun pad
noun paddle
noun page
noun pail container
noun pain mass
noun painkiller
noun paint mass substance
noun paintbrush
noun painter person
noun painting mass
noun pair container
noun pajamas plural
noun palace place
noun palate body
noun Palestinian person
noun palm body
noun palm_tree
noun palpitation
noun palsy mass
noun pamphlet
noun pan container
noun pancake food
noun panda animal
noun pandemic event
noun panel
noun pang
noun panic mass
noun panic_attack
noun panties plural
noun pantry place
noun pants plural
noun papa person male
noun paper mass substance
noun paper_airplane
noun paper_clip
noun paperback
noun paperwork mass
noun paprika mass food
noun parable
noun parachute
noun parade event
noun paradise mass place
noun paradox
noun paraglider
noun paragraph
noun parallel
noun paralysis mass
noun paramedic person
noun parameter
noun parasite
noun parasol
noun parcel
noun pardon mass
noun parent person modifier
noun parenthesis pl=parentheses
noun parents plural person
noun parish place
noun park place
noun parking_lot place
noun parking_meter
noun parking_space place
noun parliament mass
noun parlor place
noun parole mass
noun parrot animal
noun parsley mass food
noun part mass
noun part-time_job
noun participant person
noun participation mass
noun participle
noun particle
noun partition
noun partner person modifier
noun partnership mass
noun party event
noun pass
noun passage
noun passenger person modifier
noun passerby pl=passersby person
noun passion mass
noun passport
noun password
noun past
noun pasta mass food uncountable
noun pastime
noun pastor person
noun pasture place
noun pat
noun patch
noun patent
noun path place
noun patience mass with_infinitive uncountable
noun patient person modifier
noun patriot person
noun patriotism mass
noun patrol mass
noun pattern
noun pause
noun pavement mass place
noun paw body
noun pawn
noun pay mass
noun payday mass
noun payment mass
noun payroll
noun PC
noun PE mass
noun pea food
noun peace mass
noun peace_treaty
noun peach food
noun peacock animal
noun peak
noun peanut food
noun peanut_butter mass food
noun pear food
noun pearl
noun pearl_necklace
noun peasant person
noun pebble
noun pedal
noun pedestrian person
noun pee mass substance
noun peel
noun peeler
noun peephole
noun peer person
noun peer_pressure mass
noun pelican animal
noun pen
noun pen_pal person
noun penalty
noun penalty_kick
noun pencil
noun pencil_case
noun penguin animal
noun penicillin mass substance
noun peninsula place
noun penis body
noun penny unit
noun penpal person
noun pension
noun people plural person modifier
noun pep mass
noun pepper mass food
noun percent pl=percent unit
noun percentage
noun perception mass
noun perfection mass
noun perfectionist person
noun performance event mass
noun performer person
noun perfume mass substance
noun period duration
noun perjury mass
noun permission mass with_infinitive uncountable modifier
noun permit
noun perseverance mass
noun persistence mass
noun person pl=people person
noun personality mass
noun personnel mass
noun perspective mass
noun perspiration mass
noun peso unit
noun pessimism mass
noun pessimist person
noun pet animal
noun petal
noun petition
noun petroleum mass substance
noun pharmacist
noun pharmacy place
noun phase
noun phenomenon pl=phenomena
noun philosopher person
noun philosophy mass
noun phone
noun phone_booth place
noun phone_call
noun phone_number
noun photo
noun photocopier
noun photograph
noun photographer person
noun photography mass
noun phrase
noun physician person
noun physicist person
noun physics mass
noun pianist person
noun piano mass
noun piano_lesson
noun pickle food
noun pickpocket person
noun pickup vehicle
noun picnic event
noun picture
noun pie food mass
noun piece container
noun piece_of_advice pl=pieces_of_advice
noun piece_of_cake
noun piece_of_furniture pl=pieces_of_furniture
noun piece_of_luggage pl=pieces_of_luggage
noun pier place
noun piercing
noun pig animal
noun pigeon animal
noun piggy animal
noun piggy_bank
noun pigsty place
noun pigtail
noun pike animal
noun pile container
noun pilgrim person
noun pill
noun pillar
noun pillow
noun pillowcase
noun pilot person
noun pimple
noun PIN
noun pin
noun pinch container
noun pine
noun pine_tree
noun pineapple mass food
noun ping_pong mass
noun ping-pong mass
noun pint container
noun pioneer person
noun pipe
noun pipeline
noun piper person
noun pirate person modifier
noun pistol
noun pit place
noun pitch
noun pitcher container
noun pity mass
noun pizza mass food
noun pizzeria place
noun place place with_infinitive
noun placebo
noun placement mass
noun plagiarism mass
noun plague
noun plain place
noun plan with_infinitive
noun plane vehicle
noun plane_crash event
noun planet place
noun planetarium place
noun planning mass
noun plant
noun plaster mass substance
noun plastic mass substance
noun plastic_bag container
noun plate container
noun platform place
noun platinum mass substance
noun play event
noun player person modifier
noun playground place
noun playing_card
noun playoff event
noun plaza place
noun plea
noun pleasure mass
noun pledge
noun pliers plural
noun plot
noun plow
noun plug
noun plum food
noun plumber person
noun plural
noun plus
noun plush mass substance
noun plutonium mass substance
noun pneumonia mass
noun pocket
noun pocket_money mass
noun pocketknife pl=pocketknives
noun pod
noun podcast
noun poem
noun poet person
noun poetry mass uncountable
noun point
noun point_of_view pl=points_of_view
noun poison mass substance
noun poker mass
noun polar_bear animal
noun Pole person
noun pole
noun police plural person modifier
noun police_headquarters place
noun police_officer person
noun police_station place
noun policeman pl=policemen person male
noun policy mass
noun polio mass
noun Polish mass language
noun polish mass substance
noun politeness mass
noun politician person
noun politics mass
noun polka
noun poll
noun pollution mass uncountable
noun polo mass
noun polo_shirt
noun polyglot person
noun pond place
noun pony animal
noun ponytail
noun poodle animal
noun pool place
noun pop mass
noun popcorn mass food uncountable
noun pope person male
noun popularity mass
noun population
noun porcelain mass substance
noun porch place
noun porcupine animal
noun pork mass food
noun porn mass
noun porridge mass food
noun port place mass
noun portal
noun porter person
noun portion container
noun portrait
noun Portuguese mass language
noun pose
noun position
noun possession mass
noun possibility with_clause
noun post mass
noun post_office place
noun postage mass
noun postage_stamp
noun postcard
noun poster
noun postman pl=postmen person
noun posture
noun pot container
noun potassium mass substance
noun potato pl=potatoes food
noun potato_chip food
noun potential mass
noun pothole
noun potter person
noun pound unit
noun poverty mass
noun powder mass substance
noun power mass with_infinitive
noun power_outage event
noun power_plant place
noun practice mass
noun prairie place
noun praise mass
noun prank
noun prankster person
noun prawn animal
noun prayer mass
noun preacher person
noun precaution
noun precipice
noun precision mass
noun predator animal
noun prediction
noun prefecture place
noun preference
noun pregnancy mass
noun prejudice mass
noun premier person
noun premise
noun premonition
noun prenuptial_agreement
noun preparation mass
noun preposition
noun prescription mass
noun presence mass
noun present
noun presentation event
noun presenter person
noun preservation mass
noun president person
noun presidential_candidate person
noun presidential_election event
noun press
noun pressure mass
noun pretext
noun pretzel food
noun prevention
noun previous_year
noun prey mass
noun price
noun price_tag
noun pride mass
noun priest person
noun primary_school place mass
noun prime_minister person
noun prime_number
noun prince person male
noun princess person female
noun principal person
noun principle mass with_clause
noun print mass
noun printer
noun priority mass
noun prison mass place
noun prison_sentence
noun prisoner person
noun privacy mass
noun private_investigator person
noun private_life pl=private_lives
noun private_matter
noun private_school place
noun privilege
noun prize
noun pro person
noun probability mass with_clause
noun probation mass
noun probe
noun problem
noun problem_solver person
noun procedure
noun process
noun processor
noun procrastination mass
noun producer person
noun product
noun production mass
noun productivity mass
noun profession
noun professional person
noun professor person
noun profile
noun profit mass
noun program
noun programmer person
noun programming mass
noun programming_language
noun progress mass uncountable
noun prohibition
noun project
noun projection
noun projector
noun prom event
noun promise with_clause with_infinitive
noun promotion mass
noun pronoun
noun pronunciation mass
noun proof mass with_clause uncountable
noun prop
noun propeller
noun propensity
noun property mass
noun prophecy
noun prophet person
noun proportion
noun proposal with_infinitive
noun proposition
noun pros_and_cons plural
noun prosecutor person
noun prospect
noun prosperity mass
noun prostate body
noun prosthetic_leg
noun prostitution mass
noun protection mass
noun protein mass substance
noun protest mass event
noun protester person
noun protocol mass
noun proton
noun prototype
noun proverb
noun province place
noun provision mass
noun proximity mass
noun prune food
noun psychiatrist person
noun psychic person
noun psycho person
noun psychologist person
noun psychology mass
noun psychotherapy mass
noun pub place
noun puberty mass
noun public
noun public_transportation mass
noun publication mass
noun publicity mass
noun publisher person
noun pudding mass food
noun puddle
noun pulp mass substance
noun pulse
noun pump
noun pumpkin food
noun pun
noun punch mass
noun punchline
noun punctuality mass
noun punctuation mass
noun punctuation_mark
noun punishment mass
noun pupil person
noun puppet
noun puppy animal
noun purchase
noun purist person
noun purpose mass
noun purse
noun pursuit mass
noun pus mass substance
noun push-up
noun pushup
noun pussy animal
noun putt
noun puzzle
noun pyjamas plural
noun pyramid
noun quail animal
noun qualification
noun quality mass
noun quality_of_life
noun qualm
noun quantity mass
noun quantum_physics mass
noun quarantine mass
noun quarrel
noun quarter
noun quarter_of_an_hour duration
noun quarterback person
noun quarters plural
noun queen person female
noun question with_clause
noun question_mark
noun questionnaire
noun queue
noun quiet mass
noun quitting_time mass
noun quiz pl=quizzes
noun quotation
noun quotation_mark
noun quote
noun rabbi person
noun rabbit animal
noun rabies mass
noun raccoon animal
noun race event mass
noun racial_discrimination mass
noun racism mass
noun racist person
noun rack
noun racket
noun radar mass
noun radiation mass
noun radiator
noun radical person
noun radio mass
noun radish food
noun radium mass substance
noun radius pl=radii
noun raffle
noun raft vehicle
noun rag
noun rage mass
noun raid event
noun rail
noun railroad
noun railway
noun railway_station place
noun rain mass
noun rainbow
noun raincoat
noun raindrop
noun rainfall mass
noun rainforest place
noun rainwater mass substance
noun rainy_day
noun rainy_season
noun raise
noun raisin food
noun rake
noun rally event
noun ram animal
noun ramp
noun ranch place
noun range mass
noun ranger person
noun rank
noun ransom
noun rap mass
noun rape mass
noun rapper person
noun rascal person
noun rash
noun raspberry food
noun rat animal
noun rate
noun rationing mass
noun rattle
noun raven animal
noun raw_material
noun ray
noun razor
noun razor_blade
noun re-election mass event
noun reach mass
noun reaction
noun reactionary person
noun reader person
noun reading
noun reading_glasses plural
noun real_estate mass
noun real_estate_agent person
noun reality mass
noun realtor person
noun rear
noun rearview_mirror
noun reason mass with_infinitive
noun reasoning mass
noun rebel person
noun rebellion mass event
noun receipt
noun receiver
noun reception mass
noun receptionist person
noun recession mass
noun recipe
noun recipient person
noun recognition mass
noun recollection mass
noun recommendation
noun reconstruction mass
noun record modifier
noun recorder
noun recovery mass
noun recruit person
noun rectangle
noun recycling mass
noun red mass
noun red_wine mass food
noun redhead person
noun reduction
noun referee person
noun reference mass
noun referendum event
noun reflection mass
noun reflex
noun reform mass
noun refrain
noun refrigerator
noun refuge mass
noun refugee person modifier
noun refund
noun refusal
noun regard mass
noun regards plural
noun reggae mass
noun region place
noun register
noun registration mass
noun registration_form
noun regret mass
noun regular person
noun regular_customer person
noun regulation mass
noun rehabilitation mass
noun rehearsal event
noun reign
noun rein
noun reincarnation mass
noun reindeer pl=reindeer animal
noun rejection mass
noun rejoicing mass
noun relation mass
noun relationship
noun relative person
noun relativity mass
noun relaxation mass
noun release
noun relief mass
noun religion mass
noun reluctance mass
noun remains plural
noun remark
noun rematch
noun remedy
noun remembrance mass
noun reminder
noun remix
noun remorse mass
noun remote
noun remote_control
noun removal mass
noun Renaissance
noun renovation
noun rent mass
noun rental
noun rental_car vehicle
noun rep person
noun repair mass
noun repayment mass
noun repetition mass
noun replacement
noun reply
noun report with_clause
noun report_card
noun reporter person
noun representative person
noun reprieve
noun reptile animal
noun republic place
noun Republican person
noun reputation
noun request mass with_infinitive
noun requirement
noun rerun
noun rescue mass
noun rescuer person
noun research mass uncountable
noun researcher person
noun resemblance mass
noun reservation
noun reserve
noun reservoir place
noun residence mass place
noun resident person
noun residential_area place
noun residue mass
noun resignation mass
noun resilience mass
noun resin mass substance
noun resistance mass
noun resolution
noun resort place
noun resource modifier
noun respect mass
noun response
noun responsibility mass with_infinitive
noun rest mass
noun restart
noun restaurant place
noun restoration
noun restriction
noun restroom place
noun result modifier
noun resume
noun resurrection mass
noun resuscitation mass
noun retail mass
noun retailer person
noun retaliation mass
noun retiree person
noun retirement mass
noun retreat mass
noun return
noun return_trip
noun reunion event
noun revelation
noun revenge mass
noun revenue mass
noun reverse
noun review
noun revision mass
noun revolt event
noun revolution event
noun revolver
noun revolving_door
noun reward
noun rhetoric mass
noun rheumatism mass
noun rhubarb mass food
noun rhyme
noun rhythm mass
noun rib body
noun ribbon
noun rice mass food uncountable
noun riches plural
noun riddle
noun ride event
noun rider person
noun ridge
noun ridicule mass
noun rifle
noun right with_infinitive modifier
noun right_to_vote
noun rigor mass
noun rigor_mortis mass
noun rim
noun ring
noun ringtone
noun rink place
noun riot event
noun rioter person
noun rise
noun risk mass with_clause
noun ritual
noun rival person
noun rivalry
noun river place
noun riverbank place
noun road place
noun roadblock
noun roadside place
noun roar
noun roast food
noun roast_chicken mass food
noun robber person
noun robbery mass event
noun robe
noun robot
noun rock mass
noun rock_music mass
noun rocket vehicle
noun rod
noun rodent animal
noun rogue person
noun role
noun role_model
noun roll food
noun roller
noun roller_coaster
noun roller_skate
noun rollerblade
noun Roman person
noun romance mass
noun Romanian person
noun romantic person
noun roof
noun rooftop place
noun rook animal
noun rookie person
noun room place mass
noun roommate person
noun rooster animal
noun root
noun rope mass
noun rose
noun rosemary mass food
noun rot mass
noun rotation mass
noun round
noun round-trip_ticket
noun roundabout place
noun route
noun router
noun routine mass
noun rover vehicle
noun row
noun rowboat vehicle
noun rubber mass substance
noun rubber_band
noun rubbish mass uncountable
noun rubble mass substance
noun ruby
noun rudeness mass
noun rug
noun rugby mass
noun ruin
noun rule mass
noun ruling
noun rumbling
noun rumor with_clause
noun rumour
noun run
noun rung
noun runner person
noun runny_nose
noun rush
noun rush_hour mass
noun Russian mass language
noun rust mass substance
noun sack container
noun sacrifice mass
noun saddle
noun sadness mass
noun safe
noun safety mass uncountable
noun sail
noun sailboat vehicle
noun sailing mass
noun sailor person
noun saint person
noun sake mass food
noun salad food mass
noun salami mass food
noun salary
noun sale mass modifier
noun sales plural
noun salesman pl=salesmen person male
noun salmon pl=salmon mass food
noun salon place
noun salsa mass
noun salt mass food
noun saltshaker
noun salute
noun sample
noun samurai pl=samurai person
noun sanction
noun sanctuary place
noun sand mass substance
noun sandal
noun sandbag
noun sandbank place
noun sandbox place
noun sandcastle
noun sandwich food
noun sanitary_napkin
noun sap mass
noun sarcasm mass
noun sardine animal
noun sashimi mass food
noun satellite
noun satire
noun satisfaction
noun Saturday day
noun sauce mass food
noun saucepan
noun saucer
noun sauerkraut mass food
noun sauna place
noun sausage mass food
noun savage person
noun savings plural
noun savings_account
noun savior person
noun saw
noun sawdust mass substance
noun saxophone
noun saying
noun scaffold
noun scale
noun scalp body
noun scalpel
noun scam
noun scan
noun scandal
noun scapegoat
noun scar
noun scarecrow
noun scarf pl=scarves
noun scenario
noun scene
noun scene_of_the_accident place
noun scenery mass uncountable
noun scent
noun schedule
noun scheme
noun schizophrenia mass
noun scholar person
noun scholarship
noun school place mass
noun schoolbag
noun schoolgirl person female
noun schoolteacher person
noun schoolyard place
noun science mass
noun science_fiction mass
noun science-fiction mass
noun scientist person
noun scissors plural
noun scoop container
noun scooter vehicle
noun scope mass
noun score
noun scorpion animal
noun scotch mass food
noun scout person
noun scrambled_egg food
noun scrap mass
noun scratch
noun scream
noun screen
noun screenshot
noun screw
noun screwdriver
noun script
noun scroll
noun scuba_diver person
noun scuba_diving mass
noun sculptor person
noun sculpture mass
noun scythe
noun sea mass place
noun sea_level mass
noun sea_turtle animal
noun sea_urchin animal
noun seafood mass food
noun seagull animal
noun seal animal
noun search
noun search_engine
noun search_warrant
noun seashell
noun seashore place
noun seaside place
noun season
noun seat
noun seat_belt
noun seatbelt
noun seawater mass substance
noun seaweed mass
noun sec duration
noun second duration
noun second_language
noun secondhand_bookstore place
noun secrecy mass
noun secret
noun secret_service
noun secret_weapon
noun secretary person
noun sect
noun section
noun sector
noun security mass
noun security_camera
noun security_guard person
noun sedative
noun seed
noun segment
noun segregation mass
noun seismologist person
noun seizure
noun selection
noun self pl=selves
noun self-confidence mass
noun self-control mass
noun self-defense mass
noun self-employed_person pl=self-employed_people person
noun self-esteem mass
noun self-help mass
noun selfie
noun selfishness mass
noun seller person
noun semester duration
noun semiconductor
noun seminar event
noun Senate
noun senate
noun senator person
noun sender person
noun senior person
noun senior_citizen person
noun sense mass with_clause
noun sense_of_direction pl=senses_of_direction
noun sense_of_duty
noun sense_of_humor pl=senses_of_humor
noun sense_of_responsibility
noun sense_of_smell
noun sentence
noun separation
noun separatist person
noun September month
noun sequence
noun sergeant person
noun serial_killer person
noun serial_number
noun series pl=series
noun sermon
noun serpent animal
noun serum
noun servant person
noun server
noun service mass modifier
noun serving container
noun session event
noun set
noun setback
noun setting modifier
noun settlement place
noun settler person
noun setup
noun severity mass
noun sewage mass
noun sewing_machine
noun sex mass
noun sexist person
noun shack place
noun shade mass
noun shadow
noun shaft
noun shame mass
noun shampoo mass substance
noun shape mass
noun shard
noun share
noun shark animal
noun shave
noun shaver
noun shawl
noun shed place
noun sheep pl=sheep animal
noun sheet
noun shelf pl=shelves
noun shell
noun shellfish pl=shellfish mass food
noun shelter mass place
noun shepherd person
noun shield
noun shift
noun shine
noun ship vehicle
noun shipment
noun shirt
noun shit mass
noun shiver
noun shock mass
noun shoe
noun shoebox container
noun shoehorn
noun shoelace
noun shoemaker person
noun shooter person
noun shooting event
noun shooting_star
noun shop place
noun shop_window
noun shopkeeper person
noun shoplifting mass
noun shopper person
noun shopping mass uncountable
noun shopping_cart
noun shopping_center place
noun shopping_list
noun shopping_mall place
noun shore place mass
noun shoreline place
noun short_circuit
noun short_story
noun shortage
noun shortcoming
noun shortcut
noun shorthand mass
noun shorts plural
noun shot
noun shotgun
noun shoulder body
noun shout
noun shovel
noun show event
noun show-off person
noun shower
noun shred
noun shrine place
noun shudder
noun shuteye mass
noun shutter
noun shutterbug person
noun shuttle vehicle
noun shyness mass
noun sibling person
noun siblings plural person
noun sick_person pl=sick_people person
noun sickness mass
noun side
noun side_effect
noun side_street place
noun sidewalk place
noun siding
noun sigh
noun sight mass
noun sightseeing mass
noun sign with_clause
noun sign_language mass
noun sign_of_life
noun signal
noun signature
noun significance mass
noun silence mass
noun silicon mass substance
noun silk mass substance
noun silver mass substance
noun similarity
noun simplicity mass
noun sin mass
noun sincerity mass
noun singer person
noun singer-songwriter person
noun single_room place
noun singular
noun sink
noun sinner person
noun sip container
noun siren
noun sister person female
noun sister-in-law pl=sisters-in-law person female
noun sit-up
noun site place
noun situation
noun six-pack container
noun size mass
noun skate
noun skateboard
noun skater person
noun skating mass
noun skeleton
noun sketch
noun skewer
noun ski
noun skier person
noun skiing mass
noun skill mass modifier
noun skim_milk mass food
noun skin body mass
noun skincare mass
noun skipper person
noun skirt
noun skull body
noun skunk animal
noun sky place
noun skydiving mass
noun skylight
noun skyscraper place
noun slab
noun slacks plural
noun slang mass
noun slant
noun slap
noun slave person
noun slavery mass
noun sled vehicle
noun sleep mass
noun sleeper person
noun sleeping_bag
noun sleeping_pill
noun sleeve
noun slice container
noun slide
noun slime mass substance
noun sling
noun slip
noun slipper
noun slit
noun slogan
noun slope place
noun slot
noun sloth animal
noun Slovak mass language
noun slow_motion mass
noun slowdown
noun slug animal
noun slum place
noun slump
noun smack
noun smallpox mass
noun smartphone
noun smell
noun smile
noun smirk
noun smog mass substance
noun smoke mass substance
noun smoke_detector
noun smoker person
noun smokestack
noun smoking mass
noun SMS
noun smuggler person
noun snack food
noun snag
noun snail animal
noun snake animal
noun snapshot
noun sneaker
noun sneeze
noun sniper person
noun snob person
noun snooze
noun snorkel
noun snow mass substance
noun snowball
noun snowball_fight event
noun snowboard
noun snowboarder person
noun snowfall mass
noun snowflake
noun snowman pl=snowmen
noun snowstorm event
noun soap mass substance
noun soap_bubble
noun soap_opera
noun sob
noun soccer mass
noun social_security_number
noun socialism mass
noun socialist person
noun society mass
noun sociology mass
noun sock
noun soda mass food
noun sofa
noun soft_drink food
noun softball mass
noun software mass uncountable
noun soil mass substance
noun solar_eclipse event
noun solar_energy mass
noun solar_panel
noun solar_system
noun soldier person modifier
noun sole
noun solitude mass
noun solo
noun solution
noun somersault
noun son person male
noun son-in-law pl=sons-in-law person male
noun sonata
noun song
noun songbird animal
noun songwriter person
noun sonnet
noun soot mass substance
noun soprano person
noun Sorbian mass language
noun sorcerer person
noun sorceress person female
noun sore_muscles plural
noun sore_throat
noun sorrow mass
noun sort
noun soul
noun soulmate person
noun sound mass
noun soundtrack
noun soup mass food
noun sour_cream mass food
noun source
noun south mass place
noun southeast mass place
noun southwest place mass
noun souvenir
noun sovereign person
noun sovereignty mass
noun soy mass food
noun soy_sauce mass food
noun space mass
noun space_shuttle vehicle
noun space_travel mass
noun spacecraft pl=spacecraft vehicle
noun spaceship vehicle
noun spacesuit
noun spade
noun spaghetti mass food uncountable
noun spam mass
noun span
noun Spaniard person
noun Spanish mass language
noun spanking
noun spare_key
noun spare_part
noun spare_time mass
noun spare_tire
noun spark
noun sparrow animal
noun spatula
noun speaker person
noun spear
noun special_offer
noun special_price
noun specialist person
noun speciality
noun specialty
noun species pl=species
noun specimen
noun spectacle
noun spectator person
noun spectrum pl=spectra
noun speculation mass
noun speech mass
noun speech_contest event
noun speed mass
noun speed_limit
noun speed_of_light
noun speed_of_sound
noun speeding mass
noun speedometer
noun spell
noun spelling mass
noun spelling_mistake
noun spendthrift person
noun sphere
noun spice food
noun spider animal
noun spike
noun spinach mass food
noun spine body
noun spiral
noun spiral_staircase
noun spirit mass
noun spit mass substance
noun spite mass
noun spitting_image
noun splash
noun splendor mass
noun splinter
noun spokesman pl=spokesmen person
noun spokesperson person
noun sponge
noun sponsor person
noun spool container
noun spoon container
noun spoonful container
noun sport mass modifier
noun sports plural
noun sports_car vehicle
noun spot
noun spouse person
noun sprain
noun spray mass
noun spread
noun spring mass season
noun spring_break
noun spring_roll food
noun sprint
noun sprout
noun spy person modifier
noun squad
noun square
noun square_kilometer unit
noun square_meter unit
noun square_root
noun squash mass
noun squat
noun squid animal
noun squirrel animal
noun squirt_gun
noun stability mass
noun stable place
noun stack container
noun stadium place
noun staff mass
noun stage place
noun stage_fright mass
noun stain
noun stair
noun staircase place
noun stairs plural
noun stake
noun stall place
noun stallion animal
noun stamina mass
noun stamp
noun stamp_collector person
noun stance
noun stand
noun standard
noun standard_of_living
noun standstill
noun stapler
noun star
noun start
noun starter
noun starvation mass
noun state place
noun statement with_clause
noun statesman pl=statesmen person male
noun station place
noun stationery mass
noun statistic
noun statue
noun Statue_of_Liberty
noun status mass
noun stay event
noun steak mass food
noun steam mass substance
noun steel mass substance
noun steering_wheel
noun stem
noun stench
noun step
noun stepbrother person male
noun stepchild pl=stepchildren person
noun stepdaughter person female
noun stepfather person male
noun stepmother person female
noun stepsister person female
noun stepson person male
noun stereo
noun stereotype
noun stern
noun stew mass food
noun stewardess person female
noun stick
noun stick_shift
noun sticker
noun stiffness mass
noun stilt
noun stimulus pl=stimuli
noun sting
noun stink
noun stitch
noun stock mass
noun stock_exchange
noun stock_market place
noun stock_price
noun stocking
noun stomach pl=stomachs body
noun stomach_ache
noun stomachache
noun stone mass substance
noun stone's_throw
noun stool
noun stop place
noun stopover
noun stopwatch
noun storage mass
noun store place
noun storeroom place
noun storm event
noun story
noun stove
noun strain mass
noun stranger person
noun strap
noun strategy
noun straw mass
noun strawberry food
noun streak
noun stream place
noun street place
noun streetcar vehicle
noun streetlight
noun strength mass with_infinitive
noun stress mass
noun stretch
noun strike event
noun striker person
noun string mass
noun strip container
noun stripe
noun striving mass
noun stroke
noun stroll
noun stroller vehicle
noun structure mass
noun struggle
noun stub
noun student person modifier
noun student_ID
noun studio place
noun study mass
noun stuff mass uncountable
noun stuffed_animal
noun stunt
noun stuntman pl=stuntmen person
noun stupidity mass
noun sty place
noun style mass
noun subject
noun submarine vehicle
noun submission mass
noun subordinate person
noun subordinate_clause
noun subscriber person
noun subscription
noun substance mass
noun substitute
noun substitute_teacher person
noun subtitle
noun suburb place
noun subway vehicle
noun success mass
noun succession mass
noun successor person
noun suffering mass
noun sugar mass food
noun suggestion with_clause
noun suicide mass
noun suicide_bomber person
noun suit
noun suitcase
noun sukiyaki mass food
noun sulfur mass substance
noun sum
noun summary
noun summer mass season
noun summer_vacation mass event
noun summit place
noun sumo mass
noun sun mass
noun sunburn mass
noun Sunday day
noun sunflower
noun sunglasses plural
noun sunlight mass
noun sunrise mass event
noun sunscreen mass substance
noun sunset mass event
noun sunshine mass
noun suntan
noun superior person
noun supermarket place
noun supernova
noun superpower
noun superstition mass
noun supervision mass
noun supervisor person
noun supper mass food
noun supplement
noun supplier person
noun supply mass
noun support mass
noun supporter person
noun surface
noun surfboard
noun surfer person
noun surfing mass
noun surgeon person
noun surgery mass
noun surplus
noun surprise mass
noun surrender mass
noun surroundings plural place
noun surveillance mass
noun survey
noun survival mass
noun survivor person
noun sushi mass food
noun suspect person
noun suspenders plural
noun suspension
noun suspicion mass with_clause
noun swallow animal
noun swamp place
noun swan animal
noun swap
noun swarm container
noun sweat mass substance
noun sweater
noun sweatshirt
noun Swede person
noun Swedish mass language
noun sweet food
noun sweet_potato pl=sweet_potatoes food
noun sweetener
noun sweetheart person
noun swelling
noun swig container
noun swimmer person
noun swimming mass
noun swimming_pool place
noun swimming_trunks plural
noun swimsuit
noun swindler person
noun swing
noun Swiss pl=Swiss person
noun switch
noun swivel_chair
noun sword
noun syllable
noun symbol
noun sympathy mass
noun symphony
noun symptom
noun synagogue place
noun syndrome
noun synonym
noun synopsis pl=synopses
noun syphilis mass
noun syrup mass food
noun system modifier
noun T-shirt
noun t-shirt
noun tab
noun table
noun table_tennis mass
noun tablecloth
noun tablespoon container
noun tablet
noun taboo
noun tactic
noun tadpole animal
noun tag
noun tail body
noun tailgate
noun tailor person
noun takeoff mass event
noun takeout mass food
noun taker person
noun tale
noun talent mass
noun talisman
noun talk event mass
noun talker person
noun tan
noun tango mass
noun tank
noun tanker vehicle
noun tantrum
noun tap
noun tap_water mass substance
noun tape mass
noun tape_recorder
noun tarantula animal
noun target
noun tariff
noun task
noun taste mass
noun taste_in_music
noun tatami
noun Tatar mass language
noun tattoo
noun tax mass
noun tax_evasion mass
noun tax_haven place
noun tax_increase
noun tax_rate
noun taxi vehicle
noun taxpayer person
noun TB mass
noun tea mass food
noun teacher person modifier
noun teacup container
noun team
noun teammate person
noun teamwork mass
noun teapot
noun tear
noun teaser
noun teaspoon container
noun tech mass
noun technician person
noun technique
noun technology mass
noun teddy
noun teddy_bear
noun tee
noun teen person
noun teenager person modifier
noun telegram
noun telegraph
noun telephone mass
noun telephone_number
noun telescope
noun television mass
noun teller person
noun temper
noun temperature mass
noun template
noun temple place
noun temptation mass with_infinitive
noun tempura mass food
noun tenant person
noun tendency with_infinitive
noun tennis mass
noun tennis_court place
noun tennis_racket
noun tenor person
noun tense
noun tension mass
noun tent place
noun tenth
noun tequila mass food
noun term
noun terminal place
noun termite animal
noun terrace place
noun terrain mass place
noun territory place mass
noun terror mass
noun terrorist person
noun test event
noun testimony mass
noun tetanus mass
noun text mass
noun text_message
noun textbook
noun Thai mass language
noun thanks plural
noun thaw
noun theater place
noun theatre place
noun theatregoer person
noun theft mass
noun theme
noun theme_park place
noun theory mass with_clause
noun theory_of_evolution
noun theory_of_relativity
noun therapist person
noun therapy mass
noun thermometer
noun thermos
noun thermostat
noun thesis pl=theses
noun thief pl=thieves person
noun thigh body
noun thing
noun thinker person
noun third container
noun third_grader person
noun thirst mass
noun thorn
noun thought mass with_clause
noun thousand
noun thread mass
noun threat
noun three-room_apartment place
noun threshold
noun thrill
noun throat body
noun throne
noun throw
noun thumb body
noun thumbnail
noun thunder mass uncountable
noun thunderstorm event
noun Thursday day
noun thyroid body
noun tick animal
noun ticket
noun tide
noun tie
noun tiger animal
noun tights plural
noun tile
noun time mass duration with_infinitive
noun time_of_day
noun timeline
noun timer
noun timetable
noun timing mass
noun tin mass substance
noun tip
noun tire
noun tissue mass
noun titanium mass substance
noun title
noun to-do_list
noun toad animal
noun toast mass food uncountable
noun toaster
noun tobacco mass substance
noun toddler person
noun toe body
noun toenail body
noun tofu mass food
noun toil mass
noun toilet place
noun toilet_paper
noun token
noun tolerance mass
noun toll
noun tomato pl=tomatoes food
noun tomb place
noun tomboy person
noun ton unit
noun tone
noun tongue body
noun tongue_twister
noun tonsillitis mass
noun tool
noun toolbox
noun tooth pl=teeth body
noun tooth_decay mass
noun toothache mass
noun toothbrush
noun toothpaste mass substance
noun toothpick
noun top
noun topic
noun torch
noun torment mass
noun tornado pl=tornadoes
noun torpedo pl=torpedoes
noun tortellini mass food
noun tortoise animal
noun torture mass
noun total
noun touch mass
noun touch-up
noun touchdown
noun tour event mass
noun tour_guide person
noun tourist person modifier
noun tourist_destination place
noun tournament event
noun tow_truck vehicle
noun towel
noun tower place
noun town place mass
noun town_hall place
noun toy
noun trace
noun track
noun tractor vehicle
noun trade mass
noun trademark
noun trader person
noun trading mass
noun tradition mass
noun traffic mass uncountable
noun traffic_accident event
noun traffic_jam
noun traffic_light
noun trafficking mass
noun tragedy mass
noun trail place
noun trailer vehicle
noun train vehicle
noun train_station place
noun trainer person
noun trait
noun traitor person
noun trajectory
noun trampoline
noun transcription
noun transfer
noun transformation
noun transfusion
noun transit mass
noun transition mass
noun translation mass
noun translator person
noun transmission mass
noun transparency mass
noun transplant
noun transport mass
noun transportation mass uncountable
noun trap
noun trash mass uncountable
noun trash_can
noun trashcan
noun trauma mass
noun travel mass
noun travel_agency place
noun travel_expenses plural
noun traveler person
noun traveler's_check
noun tray
noun treason mass
noun treasure mass
noun treasurer person
noun Treasury
noun treasury
noun treat
noun treatment mass
noun treaty
noun tree
noun tremor
noun trend
noun trespasser person
noun trial event mass
noun triangle
noun tribe
noun tribunal
noun tributary
noun trick
noun trick_question
noun trifle
noun trigger
noun trio
noun trip event
noun triplet person
noun triumph mass
noun troglodyte person
noun troll
noun trombone
noun troop
noun trophy
noun tropic
noun tropics plural place
noun trouble mass
noun troublemaker person
noun trough
noun trousers plural
noun trout pl=trout animal
noun truck vehicle
noun trucker person
noun trump
noun trumpet
noun trunk
noun trust mass
noun truth mass
noun try
noun tsunami event
noun Tuareg person
noun tub
noun tube container
noun tuberculosis mass
noun Tuesday day
noun tuft
noun tuition mass
noun tulip
noun tumor
noun tumour
noun tuna pl=tuna mass food
noun tune
noun tunnel place
noun turbulence mass
noun Turk person
noun turkey animal mass
noun Turkish mass language
noun turn with_infinitive
noun turning_point
noun turnout
noun turtle animal
noun tutor person
noun tux
noun tuxedo
noun TV mass
noun TV_show
noun TV_station
noun tweet
noun twig
noun twilight mass
noun twin person modifier
noun twist
noun twister
noun type
noun typewriter
noun typhoon event
noun typist person
noun typo
noun tyrant person
noun UFO vehicle
noun Ukrainian mass language
noun ukulele
noun ulcer
noun umbrella
noun uncertainty mass
noun uncle person male
noun undergrad person
noun undergraduate person
noun underground vehicle
noun underpants plural
noun undershirt
noun undertaking
noun underwear mass
noun unemployed_person pl=unemployed_people person
noun unemployment mass
noun unemployment_rate
noun unicorn animal
noun unicycle vehicle
noun uniform mass
noun union
noun unit
noun unity mass
noun universe place
noun university mass place
noun unrest mass
noun unwillingness mass
noun upbringing mass
noun update
noun upgrade
noun upper_floor
noun upside
noun uptake mass
noun uranium mass substance
noun urchin person
noun urge with_infinitive
noun urgency mass
noun URL
noun urn
noun usage mass
noun use mass
noun use-by_date
noun used_car vehicle
noun user person modifier
noun username
noun utilities plural
noun utility mass
noun vacancy
noun vacation mass event
noun vacationer person
noun vaccination mass
noun vaccine
noun vacuum
noun vacuum_cleaner
noun Valentine's_Day mass
noun validation mass
noun valley place
noun valuables plural
noun value mass
noun valve
noun vampire person
noun van vehicle
noun vanilla mass food
noun variable
noun variety mass
noun vase
noun VCR
noun vegan person
noun vegetable food
noun vegetables plural food
noun vegetarian person
noun vegetation mass
noun veggie food
noun vehicle vehicle
noun vein
noun velvet mass substance
noun vending_machine
noun vendor person
noun vengeance mass
noun venom mass
noun venture
noun verb
noun verdict
noun verge
noun verse
noun version
noun vertebra pl=vertebrae body
noun vessel
noun vest
noun vet person
noun veteran person modifier
noun veterinarian person
noun veto pl=vetoes
noun vice
noun vice_president person
noun vicinity
noun vicious_circle
noun victim person
noun victory mass
noun video
noun video_game
noun videogame
noun videotape
noun Vietnamese mass language
noun view with_clause
noun viewer person
noun vigilance mass
noun vigor mass
noun Viking person
noun villa place
noun village place
noun villager person
noun villain person
noun vinegar mass food
noun vinyl mass substance
noun viola
noun violation
noun violence mass uncountable
noun violet
noun violin mass
noun violinist person
noun viper animal
noun virgin person
noun virtue mass
noun virus
noun visa
noun vision mass
noun visit event
noun visitor person modifier
noun visor
noun vitamin
noun vocabulary mass uncountable
noun vocal_cord body
noun vocation
noun vodka mass food
noun voice
noun volcanic_eruption event
noun volcano place
noun volleyball mass
noun voltage mass
noun volume mass
noun volunteer person modifier
noun volunteer_work mass
noun vote
noun voter person modifier
noun vow
noun vowel
noun voyage event
noun vulture animal
noun waffle food
noun wage
noun wagon vehicle
noun waist body
noun wait
noun waiter person
noun waiting_list
noun waiting_room place
noun waitress person female
noun wakeboard
noun wakeup_call
noun walk event
noun walker person
noun walking_distance mass
noun walkway place
noun wall
noun wallet
noun walnut food
noun waltz
noun war mass event
noun ward place
noun warden person
noun wardrobe
noun ware
noun warehouse place
noun warfare mass
noun warming mass
noun warning mass with_clause
noun warrant
noun warranty mass
noun warrior person
noun warship vehicle
noun wart
noun washcloth
noun washing_machine
noun washing-up mass
noun wasp animal
noun waste mass
noun waste_of_money pl=wastes_of_money
noun waste_of_time pl=wastes_of_time
noun watch
noun watchdog animal
noun water mass substance
noun water_level
noun water_pipe
noun water_polo mass
noun watercolor mass
noun waterfall place
noun watermelon mass food
noun waterway place
noun wave
noun wavelength
noun wax mass substance
noun way with_infinitive
noun way_back pl=ways_back
noun way_home
noun way_of_life pl=ways_of_life
noun way_of_thinking pl=ways_of_thinking
noun way_out pl=ways_out
noun weak_point
noun weakness mass
noun wealth mass
noun weapon modifier
noun weather mass uncountable
noun weather_forecast
noun weatherman pl=weathermen person
noun web
noun web_page
noun website
noun wedding event
noun wedding_anniversary event
noun wedding_ring
noun Wednesday day
noun weed mass
noun week duration
noun weekday
noun weekend duration
noun weight mass
noun weirdo person
noun welcome
noun welfare mass
noun well
noun well-being mass
noun Welsh mass language
noun werewolf pl=werewolves
noun west mass place
noun western
noun wetsuit
noun whale animal
noun wheat mass food
noun wheel
noun wheelbarrow
noun wheelchair
noun whereabouts plural
noun while duration
noun whim
noun whining mass
noun whip
noun whipped_cream mass food
noun whisk
noun whiskey mass food
noun whisky mass food
noun whisper
noun whistle
noun white mass
noun white_lie
noun white_wine mass food
noun wi-fi mass
noun wick
noun widow person female
noun widower person male
noun width mass
noun wife pl=wives person female
noun wig
noun wild_animal animal
noun wilderness mass place
noun wildfire event
noun wildflower
noun wildlife mass
noun will mass
noun will_to_live
noun willingness mass
noun willow
noun willpower mass
noun wimp person
noun win
noun wind mass
noun windmill place
noun window
noun window_seat
noun windowpane
noun windshield
noun windshield_wiper
noun windsurfing mass
noun wine mass food
noun wine_list
noun wineglass container
noun wing body
noun wink
noun winner person
noun winning_streak
noun winnings plural
noun winter mass season
noun wiper
noun wire mass
noun wisdom mass
noun wish with_infinitive
noun wit mass
noun witch person female
noun witchcraft mass
noun withdrawal mass
noun witness person
noun wizard person
noun wolf pl=wolves animal
noun woman pl=women person female modifier
noun womanizer person male
noun womb body
noun wombat animal
noun wonder with_clause
noun wood mass substance
noun woods plural place
noun wool mass substance
noun word with_clause
noun word_of_honor
noun work mass uncountable
noun work_of_art pl=works_of_art
noun workaholic person
noun workday
noun worker person modifier
noun workforce
noun working_conditions plural
noun working_hours plural
noun workload
noun workman pl=workmen person male
noun workout
noun workshop place
noun world place
noun world_champion person
noun World_Cup event
noun world_map
noun world_war event
noun worm animal
noun worry
noun worship mass
noun worth mass
noun wound
noun wrapping_paper mass
noun wreck
noun wrench
noun wrestler person
noun wrestling mass
noun wrinkle
noun wrist body
noun wristwatch
noun writer person
noun writing mass
noun X-ray
noun x-ray
noun xylophone
noun yacht vehicle
noun yard place
noun yarn mass
noun yawn
noun year duration
noun yearbook
noun yeast mass food
noun yen pl=yen unit
noun yes
noun yes-man pl=yes-men person
noun Yiddish mass language
noun yield
noun yo-yo
noun yoga mass
noun yogurt mass food
noun yolk mass food
noun youth mass
noun youth_hostel place
noun yuan pl=yuan unit
noun zeal mass
noun zebra animal
noun zenith
noun zero
noun zinc mass substance
noun zip
noun zip_code
noun zipper
noun zombie person
noun zone place
noun zoo place
