name Adam person male
name Afghanistan country
name Afrika country
name Ägypten country
name Aids
name Alan person male
name Alaska country
name Albanien country
name Albert person male
name Alex person
name Alexander person male
name Alexandra person female
name Algerien country
name Algier city
name Alice person female
name Alpen plural article place
name Alzheimer
name Amanda person female
name Amazon
name Amazonas m article place
name Amerika country
name Amsterdam city
name Amy person female
name Anden plural article place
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
name Arabien country
name Argentinien country
name Arizona country
name Arktis f article place
name Armenien country
name Arthur person male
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
name Barbara person female
name Barcelona city
name Basel city
name Bayern country
name BBC f article
name Beatles plural article
name Becky person female
name Beethoven male person
name Belgien country
name Belgrad city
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
name Bolivien country
name Bonn city
name Boston city
name Brasilien country
name Bremen city
name Brenda person female
name Brexit m article event
name Brian person male
name Britannien country
name Bruce person male
name Brüssel city
name Budapest city
name Buddhismus m article
name Bukarest city
name Bulgarien country
name Cambridge city
name Carl person male
name Carla person female
name Carol person female
name Caroline person female
name Catherine person female
name Celsius
name Charles person male
name Charlotte person female
name Chicago city
name Chile country
name China country
name Chris person
name Christentum n article
name Christina person female
name Christine person female
name Christopher person male
name Christus person male
name CIA f article
name Cindy person female
name Claudia person female
name COVID
name Cynthia person female
name Damaskus city
name Dänemark country
name Daniel male person
name David person male
name Deborah person female
name Dennis person male
name Detroit city
name Deutschland country
name Diana person female
name Diane person female
name Disneyland place
name Donald person male
name Donau f article place
name Donna person female
name Dorothy person female
name Douglas person male
name Dresden city
name Dubai city
name Dublin city
name Düsseldorf city
name Ecuador country
name Edinburgh city
name Edward person male
name Eiffelturm m article place
name Einstein male person
name Elfenbeinküste f article country
name Elisabeth person female
name Elke female person
name Ellen person female
name Emily person female
name Emma person female
name England country
name Eric person male
name Estland country
name EU f article place
name Europa place
name Eva person female
name Everest m article place
name Facebook
name Fahrenheit
name FBI n article
name Fidschi country
name Finnland country
name Florenz city
name Florida place
name Frank person male
name Frankfurt city
name Frankreich country
name Fred person male
name Friedrich person male
name Fuji m article place
name Gary person male
name Genf city
name George person male
name Georgien country
name Golfkrieg m article event
name Google
name Gott person male
name Gregory person male
name Griechenland country
name Grönland country
name Großbritannien country
name Haiti country
name Halloween event
name Hamburg city
name Hannah person female
name Hannover city
name Hans person male
name Hansen person
name Harry person male
name Harvard city
name Havanna city
name Hawaii country
name Heather person female
name Heiligabend event
name Heinrich person male
name Helen person female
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
name Irene person female
name Irland country
name Islam m article
name Island country
name Israel country
name Istanbul city
name Italien country
name Jack person male
name Jackson person
name Jacob person male
name Jamaika country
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
name Johann male person
name Johannes person male
name Johannsen person
name John person male
name Jonathan person male
name Jordanien country
name Joseph person male
name Judentum n article
name Judy person female
name Julia person female
name Julie person female
name Jupiter m article place
name Kabul city
name Kairo city
name Kalifornien country
name Kambodscha country
name Kanada country
name Karen person female
name Karibik f article place
name Karl person male
name Karpaten plural article place
name Kasachstan country
name Katalonien country
name Kate person female
name Katherine person female
name Kathleen person female
name Keith person male
name Ken person male
name Kenia country
name Kenneth person male
name Kevin person male
name Kiew city
name Kimberly person female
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
name Larry person male
name Lateinamerika place
name Laura person female
name Layla female person
name Leipzig city
name Leo person male
name Lettland country
name Libanon m article country
name Libyen country
name Lincoln person
name Linda person female
name Linux
name Lisa person female
name Lissabon city
name Litauen country
name London city
name Los_Angeles city
name Lucy person female
name Luxemburg country
name Lyon city
name Madagaskar country
name Madeira place
name Madrid city
name Mailand city
name Malaysia country
name Manchester city
name Margaret person female
name Maria person female
name Marie female person
name Marokko country
name Mars m article place
name Marseille city
name Martha person female
name Martin person male
name Mary person female
name Massachusetts country
name Matthew person male
name Max person male
name Mazedonien country
name Melanie person female
name Melbourne city
name Melissa person female
name Merkel female person
name Merkur m article place
name Mexiko country
name Miami city
name Michael person male
name Michelle person female
name Microsoft
name Mike person male
name Milchstraße f article place
name Minsk city
name Mississippi place
name Mittelmeer n article place
name Mohammed person male
name Mongolei f article country
name Monica person female
name Montreal city
name Moskau city
name Mozart male person
name München city
name Nagasaki city
name Nagoya city
name Nancy person female
name Naomi person female
name Napoleon male person
name Nara city
name Narita city
name NASA f article
name Natalie person female
name NATO f article
name Neapel city
name Nepal country
name Neptun place
name Neujahr event
name Neuseeland country
name New_Orleans city
name New_York city
name Nicaragua country
name Nicholas person male
name Nicole person female
name Niederlande plural article country
name Nigeria country
name Nil m article place
name Nina person female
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
name Oliver person male
name Olivia person female
name Osaka city
name Oslo city
name Ostern event
name Österreich country
name Ostsee f article place
name Oxford city
name Pakistan country
name Palästina country
name Pamela person female
name Panama country
name Papa person male
name Paris city
name Parlament n article
name Patricia person female
name Patrick person male
name Paul person male
name Paula person female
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
name Rachel person female
name Ralph person male
name Raymond person male
name Rebecca person female
name Rhein m article place
name Richard person male
name Rio_de_Janeiro city
name Robert person male
name Roger person male
name Rom city
name Ronald person male
name Rumänien country
name Russland country
name Ruth person female
name Sachsen country
name Sahara f article place
name Sally person female
name Samantha person female
name Sami male person
name Samuel person male
name San_Francisco city
name Sandra person female
name Sapporo city
name Sara person female
name Sarah person female
name Saturn m article place
name Saudi-Arabien country
name Schanghai city
name Schottland country
name Schweden country
name Schweiz f article country
name Scott person male
name Seattle city
name Seine f article place
name Sendai city
name Seoul city
name Serbien country
name Shakespeare person male
name Shanghai city
name Sharon person female
name Sibirien country
name Silvester event
name Simon person male
name Singapur country
name Skype
name Slowakei f article country
name Slowenien country
name Smith person
name Sophie person female
name Sowjetunion f article country
name Spanien country
name Stephanie person female
name Stephen person male
name Steve person male
name Steven person male
name Stockholm city
name Stuttgart city
name Südafrika country
name Südamerika place
name Südkorea country
name Südpol m article place
name Suezkanal m article place
name Superman person male
name Susan person female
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
name Timothy person male
name Tina person female
name Titanic f article
name Todd person male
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
name Vanessa person female
name Vatikan m article place
name Venedig city
name Venezuela country
name Venus f article place
name Vereinigten_Staaten plural article country
name Veronica person female
name Victor person male
name Victoria person female
name Vietnam country
name Vincent person male
name Wales country
name Walter person male
name Warschau city
name Washington city
name Weihnachten event
name Weihnachtsmann m article person male
name Weißrussland country
name Wendy person female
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
