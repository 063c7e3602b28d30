name Afghanistan country
name Africa country
name AIDS
name Alaska country
name Albania country
name Albert person male
name Alex person
name Algeria country
name Alice person female
name Alps place plural article
name Alzheimer's
name Amazon
name America country
name Amsterdam city
name Android
name Angola country
name Ankara city
name Anna person female
name Anne person female
name Arabia country
name Arctic place article
name Argentina country
name Armenia country
name Asia place
name Atlantic place article
name Atlantic_Ocean place article
name Australia country
name Austria country
name Bali place
name Bangkok city
name Bangladesh country
name Barcelona city
name BBC article
name Beatles plural article
name Beijing city
name Belgium country
name Berlin city
name Birmingham city
name Bob person male
name Bolivia country
name Boston city
name Brazil country
name Brexit event
name Britain country
name Brussels city
name Bucharest city
name Buddhism
name Cairo city
name California country
name Cambridge city
name Canada country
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
name Daddy person male
name Danube place article
name David person male
name Denmark country
name Detroit city
name Disneyland place
name Dublin city
name Easter event
name Ecuador country
name Edinburgh city
name Egypt country
name Eiffel_Tower place article
name Elizabeth person female
name Emily person female
name England country
name Estonia country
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
name Hanover city
name Hans person male
name Harvard city
name Hawaii country
name Henry person male
name Himalayas place plural article
name Hiroshima city
name Hitler person male
name Hokkaido country
name Holland country
name Hollywood city
name Hong_Kong city
name House_of_Commons article
name House_of_Lords article
name Hungary country
name Iceland country
name India country
name Indonesia country
name Iran country
name Iraq country
name Islam
name Israel country
name Istanbul city
name Italy country
name Ivory_Coast country
name Jack person male
name Jackson person
name James person male
name Jane person female
name Japan country
name Jesus person male
name Jim person male
name Joe person male
name John person male
name Jordan country
name Judaism
name Juliet person female
name Jupiter place
name Karl person male
name Kate person female
name Kazakhstan country
name Ken person male
name Kenya country
name Kobe city
name Korea country
name Kyoto city
name Latin_America place
name Laura person female
name Lincoln person
name Linux
name Lisa person female
name Lithuania country
name London city
name Los_Angeles city
name Luxembourg country
name Lyon city
name Macedonia country
name Madeira place
name Madrid city
name Malaysia country
name Manchester city
name Maria person female
name Mars place
name Martin person male
name Mary person female
name Mediterranean place article
name Mediterranean_Sea place article
name Melbourne city
name Mercury place
name Mexico country
name Miami city
name Michael person male
name Microsoft
name Mike person male
name Milky_Way place article
name Minsk city
name Mississippi place
name Mohammed person male
name Mongolia country
name Morocco country
name Moscow city
name Mount_Fuji place
name Munich city
name Naples city
name NASA
name NATO
name Neptune place
name Netherlands country plural article
name New_Orleans city
name New_Year event
name New_Year's_Eve event
name New_York city
name New_Zealand country
name Nicaragua country
name Nile place article
name North_America place
name North_Korea country
name North_Pole place article
name Norway country
name Osaka city
name Oslo city
name Pacific place article
name Pacific_Ocean place article
name Pakistan country
name Panama country
name Paris city
name Parliament
name Paul person male
name Peru country
name Peter person male
name Philip person male
name Pluto place
name Poland country
name Portugal country
name Pyongyang city
name Quebec place
name Rio_de_Janeiro city
name Robert person male
name Romania country
name Rome city
name Russia country
name Sahara place article
name San_Francisco city
name Santa person male
name Santa_Claus person male
name Saturn place
name Saudi_Arabia country
name Scotland country
name Seine place article
name Serbia country
name Shakespeare person male
name Shanghai city
name Siberia country
name Singapore country
name Skype
name South_Africa country
name South_America place
name South_Korea country
name South_Pole place article
name Soviet_Union country article
name Spain country
name States country plural article
name Suez_Canal place article
name Superman person male
name Sweden country
name Switzerland country
name Sydney city
name Syria country
name Taiwan country
name Tallinn city
name Tatoeba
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
name Trump person male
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
name Venice city
name Venus place
name Vienna city
name Vietnam country
name Wales country
name Washington city
name Wikipedia
name William person male
name YouTube
name Zurich city
