name Afghanistan country
name Afrika country
name Ägypten country
name Aids
name Alaska country
name Albanien country
name Albert person male
name Alex person
name Algerien country
name Algier city
name Alice person female
name Alpen plural article place
name Alzheimer
name Amazon
name Amazonas m article place
name Amerika country
name Amsterdam city
name Anden plural article place
name Android
name Angola country
name Ankara city
name Anna person female
name Anne person female
name Arabien country
name Argentinien country
name Arizona country
name Arktis f article place
name Armenien country
name Aschenputtel person female
name Asien place
name Athen city
name Äthiopien country
name Atlantik m article place
name Australien country
name Bagdad city
name Bali place
name Bangkok city
name Bangladesch country
name Barcelona city
name Basel city
name Bayern country
name BBC f article
name Beatles plural article
name Beethoven male person
name Belgien country
name Belgrad city
name Berlin city
name Bern city
name Biden male person
name Birmingham city
name Bob person male
name Bolivien country
name Bonn city
name Boston city
name Brasilien country
name Bremen city
name Brexit m article event
name Britannien country
name Brüssel city
name Budapest city
name Buddhismus m article
name Bukarest city
name Bulgarien country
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
name Damaskus city
name Dänemark country
name Daniel male person
name David person male
name Detroit city
name Deutschland country
name Disneyland place
name Donau f article place
name Dresden city
name Dubai city
name Dublin city
name Düsseldorf city
name Ecuador country
name Edinburgh city
name Eiffelturm m article place
name Einstein male person
name Elfenbeinküste f article country
name Elisabeth person female
name Elke female person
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
name Frankfurt city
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
name Hamburg city
name Hannover city
name Hans person male
name Hansen person
name Harvard city
name Havanna city
name Hawaii country
name Heiligabend event
name Heinrich person male
name Helsinki city
name Henry person male
name Himalaya m article place
name Hiroshima city
name Hitler person male
name Hokkaido country
name Hokkaidō country
name Holland country
name Hollywood city
name Hongkong city
name Honolulu city
name Honshū country
name Indien country
name Indonesien country
name Irak m article country
name Iran m article country
name Irland country
name Islam m article
name Island country
name Israel country
name Istanbul city
name Italien country
name Jack person male
name Jackson person
name Jamaika country
name James person male
name Jane person female
name Japan country
name Jerusalem city
name Jesus person male
name Jim person male
name Joe person male
name Johann male person
name Johannes person male
name Johannsen person
name John person male
name Jordanien country
name Judentum n article
name Julia person female
name Jupiter m article place
name Kabul city
name Kairo city
name Kalifornien country
name Kambodscha country
name Kanada country
name Karibik f article place
name Karl person male
name Karpaten plural article place
name Kasachstan country
name Katalonien country
name Kate person female
name Ken person male
name Kenia country
name Kiew city
name Kioto city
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
name Kyōto city
name Kyūshū country
name Kōbe city
name Lateinamerika place
name Laura person female
name Layla female person
name Leipzig city
name Lettland country
name Libanon m article country
name Libyen country
name Lincoln person
name Linux
name Lisa person female
name Lissabon city
name Litauen country
name London city
name Los_Angeles city
name Luxemburg country
name Lyon city
name Madagaskar country
name Madeira place
name Madrid city
name Mailand city
name Malaysia country
name Manchester city
name Maria person female
name Marie female person
name Marokko country
name Mars m article place
name Marseille city
name Martin person male
name Mary person female
name Massachusetts country
name Mazedonien country
name Melbourne city
name Merkel female person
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
name Montreal city
name Moskau city
name Mozart male person
name München city
name Nagasaki city
name Nagoya city
name Napoleon male person
name Nara city
name Narita city
name NASA f article
name NATO f article
name Neapel city
name Nepal country
name Neptun place
name Neujahr event
name Neuseeland country
name New_Orleans city
name New_York city
name Nicaragua country
name Niederlande plural article country
name Nigeria country
name Nil m article place
name Nordamerika place
name Nordkorea country
name Nordpol m article place
name Nordsee f article place
name Norwegen country
name Nürnberg city
name Obama male person
name Oberhaus n article
name Ohio country
name Okinawa country
name Osaka city
name Oslo city
name Ostern event
name Österreich country
name Ostsee f article place
name Oxford city
name Pakistan country
name Palästina country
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
name Philippinen plural article country
name Picasso male person
name Pjöngjang city
name Pluto place
name Polen country
name Portugal country
name Prag city
name Preußen country
name Putin male person
name Québec place
name Rhein m article place
name Rio_de_Janeiro city
name Robert person male
name Rom city
name Rumänien country
name Russland country
name Sachsen country
name Sahara f article place
name Sami male person
name San_Francisco city
name Sapporo city
name Saturn m article place
name Saudi-Arabien country
name Schanghai city
name Schottland country
name Schweden country
name Schweiz f article country
name Seattle city
name Seine f article place
name Sendai city
name Seoul city
name Serbien country
name Shakespeare person male
name Shanghai city
name Sibirien country
name Silvester event
name Singapur country
name Skype
name Slowakei f article country
name Slowenien country
name Smith person
name Sowjetunion f article country
name Spanien country
name Stockholm city
name Stuttgart city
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
name Tansania country
name Tatoeba
name Teheran city
name Texas place
name Thailand country
name Thanksgiving event
name Themse f article place
name Thomas person male
name Tim person male
name Titanic f article
name Tokio city
name Tokyo city
name Tom person male
name Tony person male
name Toronto city
name Trump person male
name Tschechien country
name Tunesien country
name Türkei f article country
name Twitter
name Tōkyō city
name UdSSR f article country
name Ukraine f article country
name UNESCO f article
name Ungarn country
name UNO f article
name Unterhaus n article
name Uranus place
name USA plural article country
name Vancouver city
name Vatikan m article place
name Venedig city
name Venezuela country
name Venus f article place
name Vietnam country
name Wales country
name Warschau city
name Washington city
name Weihnachten event
name Weihnachtsmann m article person male
name Weißrussland country
name Wien city
name Wikipedia
name Wilhelm person male
name William person male
name Yanni male person
name Yokohama city
name YouTube
name Zürich city
name Zypern country
name Ōsaka city
