name Adam person male
name Afghanistan country
name Africa country
name AIDS
name Alan person male
name Alaska country
name Albania country
name Albert person male
name Alex person
name Alexander person male
name Alexandra person female
name Algeria country
name Algiers city
name Alice person female
name Alps place plural article
name Alzheimer's
name Amanda person female
name Amazon
name America country
name Amsterdam city
name Amy person female
name Andes article plural place
name Andrea person female
name Andrew person male
name Android
name Angela person female
name Angola country
name Ankara city
name Ann person female
name Anna person female
name Anne person female
name Anthony person male
name Arabia country
name Arctic place article
name Argentina country
name Arizona country
name Armenia country
name Arthur person male
name Asia place
name Athens city
name Atlantic place article
name Atlantic_Ocean place article
name Australia country
name Austria country
name Baghdad city
name Bali place
name Baltic_Sea article place
name Bangkok city
name Bangladesh country
name Barbara person female
name Barcelona city
name Basel city
name Bavaria country
name BBC article
name Beatles plural article
name Becky person female
name Beethoven male person
name Beijing city
name Belarus country
name Belgium country
name Belgrade city
name Ben person male
name Benjamin person male
name Berlin city
name Bern city
name Beth person female
name Betty person female
name Biden male person
name Bill person male
name Birmingham city
name Bob person male
name Bolivia country
name Bonn city
name Boston city
name Brazil country
name Bremen city
name Brenda person female
name Brexit event
name Brian person male
name Britain country
name Bruce person male
name Brussels city
name Bucharest city
name Budapest city
name Buddhism
name Bulgaria country
name Cairo city
name California country
name Cambodia country
name Cambridge city
name Canada country
name Caribbean article place
name Carl person male
name Carla person female
name Carol person female
name Caroline person female
name Carpathians place plural article
name Catalonia country
name Catherine person female
name Celsius
name Charles person male
name Charlotte person female
name Chicago city
name Chile country
name China country
name Chris person
name Christ person male
name Christianity
name Christina person female
name Christine person female
name Christmas event
name Christmas_Eve event
name Christopher person male
name CIA article
name Cinderella person female
name Cindy person female
name Claudia person female
name Cologne city
name Colombia country
name Columbus person male
name Congress
name Copenhagen city
name COVID
name Croatia country
name Cuba country
name Cynthia person female
name Cyprus country
name Czechia country
name Daddy person male
name Damascus city
name Daniel male person
name Danube place article
name David person male
name Deborah person female
name Denmark country
name Dennis person male
name Detroit city
name Diana person female
name Diane person female
name Disneyland place
name Donald person male
name Donna person female
name Dorothy person female
name Douglas person male
name Dresden city
name Dubai city
name Dublin city
name Düsseldorf city
name Easter event
name Ecuador country
name Edinburgh city
name Edward person male
name Egypt country
name Eiffel_Tower place article
name Einstein male person
name Elizabeth person female
name Elke female person
name Ellen person female
name Emily person female
name Emma person female
name England country
name Eric person male
name Estonia country
name Ethiopia country
name EU article
name Europe place
name European_Union place article
name Eva person female
name Everest place
name Facebook
name Fahrenheit
name FBI article
name Fiji country
name Finland country
name Florence city
name Florida place
name France country
name Frank person male
name Frankfurt city
name Fred person male
name Frederick person male
name Fuji place
name Gary person male
name Geneva city
name George person male
name Georgia country
name Germany country
name God person male
name Google
name Great_Britain country
name Greece country
name Greenland country
name Gregory person male
name Gulf_War event article
name Haiti country
name Halloween event
name Hamburg city
name Hannah person female
name Hanover city
name Hans person male
name Harry person male
name Harvard city
name Havana city
name Hawaii country
name Heather person female
name Helen person female
name Helsinki city
name Henry person male
name Himalayas place plural article
name Hiroshima city
name Hitler person male
name Hokkaido country
name Holland country
name Hollywood city
name Hong_Kong city
name Honolulu city
name Honshu country
name House_of_Commons article
name House_of_Lords article
name Hungary country
name Iceland country
name India country
name Indonesia country
name Iran country
name Iraq country
name Ireland country
name Irene person female
name Islam
name Israel country
name Istanbul city
name Italy country
name Ivory_Coast country
name Jack person male
name Jackson person
name Jacob person male
name Jamaica country
name James person male
name Jane person female
name Janet person female
name Japan country
name Jason person male
name Jeff person male
name Jeffrey person male
name Jennifer person female
name Jerusalem city
name Jessica person female
name Jesus person male
name Jill person female
name Jim person male
name Joan person female
name Joe person male
name John person male
name Jonathan person male
name Jordan country
name Joseph person male
name Judaism
name Judy person female
name Julie person female
name Juliet person female
name Jupiter place
name Kabul city
name Karen person female
name Karl person male
name Kate person female
name Katherine person female
name Kathleen person female
name Kazakhstan country
name Keith person male
name Ken person male
name Kenneth person male
name Kenya country
name Kevin person male
name Kiev city
name Kimberly person female
name Kobe city
name Korea country
name Kyiv city
name Kyoto city
name Kyushu country
name Larry person male
name Latin_America place
name Latvia country
name Laura person female
name Layla female person
name Lebanon country
name Leipzig city
name Leo person male
name Libya country
name Lincoln person
name Linda person female
name Linux
name Lisa person female
name Lisbon city
name Lithuania country
name London city
name Los_Angeles city
name Lucy person female
name Luxembourg country
name Lyon city
name Macedonia country
name Madagascar country
name Madeira place
name Madrid city
name Malaysia country
name Manchester city
name Margaret person female
name Maria person female
name Marie female person
name Mars place
name Marseille city
name Martha person female
name Martin person male
name Mary person female
name Massachusetts country
name Matthew person male
name Max person male
name Mediterranean place article
name Mediterranean_Sea place article
name Melanie person female
name Melbourne city
name Melissa person female
name Mercury place
name Merkel female person
name Mexico country
name Miami city
name Michael person male
name Michelle person female
name Microsoft
name Mike person male
name Milan city
name Milky_Way place article
name Minsk city
name Mississippi place
name Mohammed person male
name Mongolia country
name Monica person female
name Montreal city
name Morocco country
name Moscow city
name Mount_Fuji place
name Mozart male person
name Munich city
name Nagasaki city
name Nagoya city
name Nancy person female
name Naomi person female
name Naples city
name Napoleon male person
name Nara city
name Narita city
name NASA
name Natalie person female
name NATO
name Nepal country
name Neptune place
name Netherlands country plural article
name New_Orleans city
name New_Year event
name New_Year's_Eve event
name New_York city
name New_Zealand country
name Nicaragua country
name Nicholas person male
name Nicole person female
name Nigeria country
name Nile place article
name Nina person female
name North_America place
name North_Korea country
name North_Pole place article
name North_Sea article place
name Norway country
name Nuremberg city
name Obama male person
name Ohio country
name Okinawa country
name Oliver person male
name Olivia person female
name Osaka city
name Oslo city
name Oxford city
name Pacific place article
name Pacific_Ocean place article
name Pakistan country
name Palestine country
name Pamela person female
name Panama country
name Paris city
name Parliament
name Patricia person female
name Patrick person male
name Paul person male
name Paula person female
name Peru country
name Peter person male
name Philip person male
name Philippines plural article country
name Picasso male person
name Pluto place
name Poland country
name Portugal country
name Prague city
name Prussia country
name Putin male person
name Pyongyang city
name Quebec place
name Rachel person female
name Ralph person male
name Raymond person male
name Rebecca person female
name Rhine article place
name Richard person male
name Rio_de_Janeiro city
name Robert person male
name Roger person male
name Romania country
name Rome city
name Ronald person male
name Russia country
name Ruth person female
name Sahara place article
name Sally person female
name Samantha person female
name Sami male person
name Samuel person male
name San_Francisco city
name Sandra person female
name Santa person male
name Santa_Claus person male
name Sapporo city
name Sara person female
name Sarah person female
name Saturn place
name Saudi_Arabia country
name Saxony country
name Scotland country
name Scott person male
name Seattle city
name Seine place article
name Sendai city
name Seoul city
name Serbia country
name Shakespeare person male
name Shanghai city
name Sharon person female
name Siberia country
name Simon person male
name Singapore country
name Skype
name Slovakia country
name Slovenia country
name Smith person
name Sophie person female
name South_Africa country
name South_America place
name South_Korea country
name South_Pole place article
name Soviet_Union country article
name Spain country
name States country plural article
name Stephanie person female
name Stephen person male
name Steve person male
name Steven person male
name Stockholm city
name Stuttgart city
name Suez_Canal place article
name Superman person male
name Susan person female
name Sweden country
name Switzerland country
name Sydney city
name Syria country
name Taiwan country
name Tallinn city
name Tanzania country
name Tatoeba
name Tehran city
name Texas place
name Thailand country
name Thames place article
name Thanksgiving event
name Thomas person male
name Tim person male
name Timothy person male
name Tina person female
name Titanic article
name Todd person male
name Tokyo city
name Tom person male
name Tony person male
name Toronto city
name Trump person male
name Tunisia country
name Turkey country
name Twitter
name UK country article
name Ukraine country
name UN article
name UNESCO
name United_Nations article
name United_States country plural article
name Uranus place
name USA country article
name USSR article country
name Vancouver city
name Vanessa person female
name Vatican article place
name Venezuela country
name Venice city
name Venus place
name Veronica person female
name Victor person male
name Victoria person female
name Vienna city
name Vietnam country
name Vincent person male
name Wales country
name Walter person male
name Warsaw city
name Washington city
name Wendy person female
name Wikipedia
name William person male
name Yanni male person
name Yokohama city
name YouTube
name Zurich city
