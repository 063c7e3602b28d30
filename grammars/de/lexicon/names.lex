name Afghanistan country
name Afrika country
name Ägypten country
name Aids
name Alaska country
name Albanien country
name Albert person male
name Alex person
name Algerien country
name Alice person female
name Alpen plural article place
name Alzheimer
name Amazon
name Amazonas m article place
name Amerika country
name Amsterdam city
name Android
name Angola country
name Ankara city
name Anna person female
name Anne person female
name Arabien country
name Argentinien country
name Arktis f article place
name Armenien country
name Aschenputtel person female
name Asien place
name Atlantik m article place
name Australien country
name Bali place
name Bangkok city
name Bangladesch country
name Barcelona city
name BBC f article
name Beatles plural article
name Belgien country
name Berlin city
name Birmingham city
name Bob person male
name Bolivien country
name Boston city
name Brasilien country
name Brexit m article event
name Brüssel city
name Buddhismus m article
name Bukarest city
name Cambridge city
name Celsius
name Charles person male
name Chicago city
name Chile country
name China country
name Chris person
name Christentum n article
name Christus person male
name CIA f article
name COVID
name Dänemark country
name David person male
name Detroit city
name Deutschland country
name Disneyland place
name Donau f article place
name Dublin city
name Ecuador country
name Edinburgh city
name Eiffelturm m article place
name Elfenbeinküste f article country
name Elisabeth person female
name Emily person female
name England country
name Estland country
name EU f article place
name Europa place
name Everest m article place
name Facebook
name Fahrenheit
name FBI n article
name Fidschi country
name Finnland country
name Florenz city
name Florida place
name Frankreich country
name Friedrich person male
name Fuji m article place
name Genf city
name George person male
name Georgien country
name Golfkrieg m article event
name Google
name Gott person male
name Griechenland country
name Grönland country
name Großbritannien country
name Haiti country
name Halloween event
name Hannover city
name Hans person male
name Harvard city
name Hawaii country
name Heiligabend event
name Heinrich person male
name Henry person male
name Himalaya m article place
name Hiroshima city
name Hitler person male
name Hokkaido country
name Holland country
name Hollywood city
name Hongkong city
name Indien country
name Indonesien country
name Irak m article country
name Iran m article country
name Islam m article
name Island country
name Israel country
name Istanbul city
name Italien country
name Jack person male
name Jackson person
name James person male
name Jane person female
name Japan country
name Jesus person male
name Jim person male
name Joe person male
name Johannes person male
name John person male
name Jordanien country
name Judentum n article
name Julia person female
name Jupiter m article place
name Kairo city
name Kalifornien country
name Kanada country
name Karl person male
name Karpaten plural article place
name Kasachstan country
name Katalonien country
name Kate person female
name Ken person male
name Kenia country
name Kobe city
name Köln city
name Kolumbien country
name Kolumbus person male
name Kongress m article
name Kopenhagen city
name Korea country
name Kroatien country
name Kuba country
name Kyoto city
name Lateinamerika place
name Laura person female
name Lincoln person
name Linux
name Lisa person female
name Litauen country
name London city
name Los_Angeles city
name Luxemburg country
name Lyon city
name Madeira place
name Madrid city
name Malaysia country
name Manchester city
name Maria person female
name Marokko country
name Mars m article place
name Martin person male
name Mary person female
name Mazedonien country
name Melbourne city
name Merkur m article place
name Mexiko country
name Miami city
name Michael person male
name Microsoft
name Mike person male
name Milchstraße f article place
name Minsk city
name Mississippi place
name Mittelmeer n article place
name Mohammed person male
name Mongolei f article country
name Moskau city
name München city
name NASA f article
name NATO f article
name Neapel city
name Neptun place
name Neujahr event
name Neuseeland country
name New_Orleans city
name New_York city
name Nicaragua country
name Niederlande plural article country
name Nil m article place
name Nordamerika place
name Nordkorea country
name Nordpol m article place
name Norwegen country
name Oberhaus n article
name Osaka city
name Oslo city
name Ostern event
name Österreich country
name Pakistan country
name Panama country
name Papa person male
name Paris city
name Parlament n article
name Paul person male
name Pazifik m article place
name Peking city
name Peru country
name Peter person male
name Philipp person male
name Pjöngjang city
name Pluto place
name Polen country
name Portugal country
name Québec place
name Rio_de_Janeiro city
name Robert person male
name Rom city
name Rumänien country
name Russland country
name Sahara f article place
name San_Francisco city
name Saturn m article place
name Saudi-Arabien country
name Schottland country
name Schweden country
name Schweiz f article country
name Seine f article place
name Serbien country
name Shakespeare person male
name Shanghai city
name Sibirien country
name Silvester event
name Singapur country
name Skype
name Sowjetunion f article country
name Spanien country
name Südafrika country
name Südamerika place
name Südkorea country
name Südpol m article place
name Suezkanal m article place
name Superman person male
name Sydney city
name Syrien country
name Taiwan country
name Tallinn city
name Tatoeba
name Texas place
name Thailand country
name Thanksgiving event
name Themse f article place
name Thomas person male
name Tim person male
name Titanic f article
name Tokio city
name Tom person male
name Tony person male
name Trump person male
name Türkei f article country
name Twitter
name Ukraine f article country
name UNESCO f article
name Ungarn country
name UNO f article
name Unterhaus n article
name Uranus place
name USA plural article country
name Venedig city
name Venus f article place
name Vietnam country
name Wales country
name Washington city
name Weihnachten event
name Weihnachtsmann m article person male
name Wien city
name Wikipedia
name Wilhelm person male
name William person male
name YouTube
name Zürich city
name Zypern country
