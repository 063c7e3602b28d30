name Afghanistan country
name Africa country
name AIDS
name Alaska country
name Albania country
name Albert person male
name Alex person
name Algeria country
name Algiers city
name Alice person female
name Alps place plural article
name Alzheimer's
name Amazon
name America country
name Amsterdam city
name Andes article plural place
name Android
name Angola country
name Ankara city
name Anna person female
name Anne person female
name Arabia country
name Arctic place article
name Argentina country
name Arizona country
name Armenia country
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
name Barcelona city
name Basel city
name Bavaria country
name BBC article
name Beatles plural article
name Beethoven male person
name Beijing city
name Belarus country
name Belgium country
name Belgrade city
name Berlin city
name Bern city
name Biden male person
name Birmingham city
name Bob person male
name Bolivia country
name Bonn city
name Boston city
name Brazil country
name Bremen city
name Brexit event
name Britain country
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
name Carpathians place plural article
name Catalonia country
name Celsius
name Charles person male
name Chicago city
name Chile country
name China country
name Chris person
name Christ person male
name Christianity
name Christmas event
name Christmas_Eve event
name CIA article
name Cinderella person female
name Cologne city
name Colombia country
name Columbus person male
name Congress
name Copenhagen city
name COVID
name Croatia country
name Cuba country
name Cyprus country
name Czechia country
name Daddy person male
name Damascus city
name Daniel male person
name Danube place article
name David person male
name Denmark country
name Detroit city
name Disneyland place
name Dresden city
name Dubai city
name Dublin city
name Düsseldorf city
name Easter event
name Ecuador country
name Edinburgh city
name Egypt country
name Eiffel_Tower place article
name Einstein male person
name Elizabeth person female
name Elke female person
name Emily person female
name England country
name Estonia country
name Ethiopia country
name EU article
name Europe place
name European_Union place article
name Everest place
name Facebook
name Fahrenheit
name FBI article
name Fiji country
name Finland country
name Florence city
name Florida place
name France country
name Frankfurt city
name Frederick person male
name Fuji place
name Geneva city
name George person male
name Georgia country
name Germany country
name God person male
name Google
name Great_Britain country
name Greece country
name Greenland country
name Gulf_War event article
name Haiti country
name Halloween event
name Hamburg city
name Hanover city
name Hans person male
name Harvard city
name Havana city
name Hawaii country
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
name Islam
name Israel country
name Istanbul city
name Italy country
name Ivory_Coast country
name Jack person male
name Jackson person
name Jamaica country
name James person male
name Jane person female
name Japan country
name Jerusalem city
name Jesus person male
name Jim person male
name Joe person male
name John person male
name Jordan country
name Judaism
name Juliet person female
name Jupiter place
name Kabul city
name Karl person male
name Kate person female
name Kazakhstan country
name Ken person male
name Kenya country
name Kiev city
name Kobe city
name Korea country
name Kyiv city
name Kyoto city
name Kyushu country
name Latin_America place
name Latvia country
name Laura person female
name Layla female person
name Lebanon country
name Leipzig city
name Libya country
name Lincoln person
name Linux
name Lisa person female
name Lisbon city
name Lithuania country
name London city
name Los_Angeles city
name Luxembourg country
name Lyon city
name Macedonia country
name Madagascar country
name Madeira place
name Madrid city
name Malaysia country
name Manchester city
name Maria person female
name Marie female person
name Mars place
name Marseille city
name Martin person male
name Mary person female
name Massachusetts country
name Mediterranean place article
name Mediterranean_Sea place article
name Melbourne city
name Mercury place
name Merkel female person
name Mexico country
name Miami city
name Michael person male
name Microsoft
name Mike person male
name Milan city
name Milky_Way place article
name Minsk city
name Mississippi place
name Mohammed person male
name Mongolia country
name Montreal city
name Morocco country
name Moscow city
name Mount_Fuji place
name Mozart male person
name Munich city
name Nagasaki city
name Nagoya city
name Naples city
name Napoleon male person
name Nara city
name Narita city
name NASA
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
name Nigeria country
name Nile place article
name North_America place
name North_Korea country
name North_Pole place article
name North_Sea article place
name Norway country
name Nuremberg city
name Obama male person
name Ohio country
name Okinawa country
name Osaka city
name Oslo city
name Oxford city
name Pacific place article
name Pacific_Ocean place article
name Pakistan country
name Palestine country
name Panama country
name Paris city
name Parliament
name Paul person male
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
name Rhine article place
name Rio_de_Janeiro city
name Robert person male
name Romania country
name Rome city
name Russia country
name Sahara place article
name Sami male person
name San_Francisco city
name Santa person male
name Santa_Claus person male
name Sapporo city
name Saturn place
name Saudi_Arabia country
name Saxony country
name Scotland country
name Seattle city
name Seine place article
name Sendai city
name Seoul city
name Serbia country
name Shakespeare person male
name Shanghai city
name Siberia country
name Singapore country
name Skype
name Slovakia country
name Slovenia country
name Smith person
name South_Africa country
name South_America place
name South_Korea country
name South_Pole place article
name Soviet_Union country article
name Spain country
name States country plural article
name Stockholm city
name Stuttgart city
name Suez_Canal place article
name Superman person male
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
name Titanic article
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
name Vatican article place
name Venezuela country
name Venice city
name Venus place
name Vienna city
name Vietnam country
name Wales country
name Warsaw city
name Washington city
name Wikipedia
name William person male
name Yanni male person
name Yokohama city
name YouTube
name Zurich city
