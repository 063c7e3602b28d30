name Adam person male
name Afghanistan m article country
name Afrique f article country
name Afrique_du_Sud f article country
name Alan person male
name Alaska m article country
name Albanie f article country
name Albert person male
name Alex person
name Alexander person male
name Alexandra person female
name Alexandre person male
name Alger city
name Algérie f article country
name Alice person female
name Allemagne f article country
name Alpes f plural article place
name Alzheimer
name Amanda person female
name Amazon
name Amazone f article
name Amérique f article country
name Amérique_du_Nord f article place
name Amérique_du_Sud f article place
name Amérique_latine f article place
name Amsterdam city
name Amy person female
name Andes f plural article place
name Andrea person female
name Andrew person male
name Android
name Angela person female
name Angleterre f article country
name Angola m article country
name Ankara city
name Ann person female
name Anna person female
name Anne person female
name Anthony person male
name Arabie f article country
name Arabie_saoudite f article country
name Arctique m article place
name Argentine f article country
name Arizona m article country
name Arménie f article country
name Arthur person male
name Asie f article place
name Athènes city
name Atlantique m article place
name Australie f article country
name Autriche f article country
name Bagdad city
name Bâle city
name Bali place
name Bangkok city
name Bangladesh m article country
name Barbara person female
name Barcelone city
name Bavière f article country
name BBC f article
name Beatles m plural article
name Becky person female
name Beethoven male person
name Belgique f article country
name Belgrade city
name Ben person male
name Benjamin person male
name Berlin city
name Berne city
name Beth person female
name Betty person female
name Biden male person
name Biélorussie f article country
name Bill person male
name Birmingham city
name Bob person male
name Bolivie f article country
name Bonn city
name Boston city
name bouddhisme m article
name Brême city
name Brenda person female
name Brésil m article country
name Brexit m article event
name Brian person male
name Bruce person male
name Bruxelles city
name Bucarest city
name Budapest city
name Bulgarie f article country
name Caire m article city
name Californie f article country
name Cambodge m article country
name Cambridge city
name Canada m article country
name canal_de_Suez m article place
name Caraïbes f plural article place
name Carl person male
name Carla person female
name Carol person female
name Caroline person female
name Carpates f plural article place
name Catalogne f article country
name Catherine person female
name Celsius
name Cendrillon person female
name Chambre_des_communes f article
name Chambre_des_lords f article
name Charles person male
name Charlotte person female
name Chicago city
name Chili m article country
name Chine f article country
name Chris person
name Christ m article person male
name christianisme m article
name Christina person female
name Christine person female
name Christopher person male
name Chypre country
name CIA f article
name Cindy person female
name Claudia person female
name Cologne city
name Colomb person male
name Colombie f article country
name Congrès m article
name Copenhague city
name Corée f article country
name Corée_du_Nord f article country
name Corée_du_Sud f article country
name Côte_d'Ivoire f article country
name COVID m article
name Covid m article
name Croatie f article country
name Cuba country
name Cynthia person female
name Damas city
name Danemark m article country
name Daniel male person
name Danube m article place
name David person male
name Deborah person female
name Dennis person male
name Détroit city
name Diana person female
name Diane person female
name Dieu person male
name Disneyland place
name Donald person male
name Donna person female
name Dorothy person female
name Douglas person male
name Dresde city
name Dubaï city
name Dublin city
name Düsseldorf city
name Écosse f article country
name Édimbourg city
name Édouard person male
name Edward person male
name Égypte f article country
name Einstein male person
name Élisabeth person female
name Elizabeth person female
name Elke female person
name Ellen person female
name Emily person female
name Emma person female
name Équateur m article country
name Eric person male
name Éric person male
name Espagne f article country
name Estonie f article country
name Etats-Unis m plural article country
name États-Unis m plural article country
name États-Unis_d'Amérique m plural article country
name Éthiopie f article country
name Europe f article place
name Eva person female
name Everest m article place
name Facebook
name Fahrenheit
name FBI m article
name Fidji f plural article country
name Finlande f article country
name Florence city
name Floride f article place
name France f article country
name Francfort city
name Frank person male
name Fred person male
name Frédéric person male
name Frederick person male
name Fuji m article place
name Gary person male
name Genève city
name George person male
name Georges person male
name Géorgie f article country
name Google
name Grande-Bretagne f article country
name Grèce f article country
name Gregory person male
name Groenland m article country
name guerre_du_Golfe f article event
name Haïti country
name Halloween event
name Hambourg h city
name Hannah person female
name Hanovre h city
name Hans h person male
name Harry h person male
name Harvard h city
name Hawaï country
name Heather h person female
name Helen person female
name Hélène person female
name Helsinki city
name Henri person male
name Henry person male
name Himalaya m article place
name Hiroshima city
name Hitler person male
name Hokkaido h country
name Hokkaïdo h country
name Hollande f article h country
name Hollywood city
name Hong_Kong h city
name Hongrie f article h country
name Honolulu city
name Honshu h country
name Inde f article country
name Indonésie f article country
name Irak m article country
name Iran m article country
name Irène person female
name Irlande f article country
name islam m article
name Islande f article country
name Israël country
name Istanbul city
name Italie f article country
name Jack person male
name Jackson person
name Jacob person male
name Jamaïque f article country
name James person male
name Jane person female
name Janet person female
name Japon m article country
name Jason person male
name Jean person male
name Jeff person male
name Jeffrey person male
name Jennifer person female
name Jérusalem city
name Jessica person female
name Jésus person male
name Jill person female
name Jim person male
name Joan person female
name Joe person male
name John person male
name Jonathan person male
name Jordanie f article country
name Joseph person male
name judaïsme m article
name Judy person female
name Julie person female
name Juliette person female
name Jupiter place
name Kaboul city
name Karen person female
name Karl person male
name Kate person female
name Katherine person female
name Kathleen person female
name Kazakhstan m article country
name Keith person male
name Ken person male
name Kenneth person male
name Kenya m article country
name Kevin person male
name Kiev city
name Kimberly person female
name Kobe city
name Kyiv city
name Kyoto city
name Kyushu country
name La_Havane city
name La_Nouvelle-Orléans city
name Larry person male
name Laura person female
name Layla female person
name Leipzig city
name Léo person male
name Lettonie f article country
name Liban m article country
name Libye f article country
name Lincoln person
name Linda person female
name Linux
name Lisa person female
name Lisbonne city
name Lituanie f article country
name Londres city
name Los_Angeles city
name Lucy person female
name Luxembourg m article country
name Lyon city
name Macédoine f article country
name Madagascar country
name Madère place
name Madrid city
name Mahomet person male
name maladie_d'Alzheimer f article
name Malaisie f article country
name Manchester city
name Margaret person female
name Maria person female
name Marie person female
name Maroc m article country
name Mars place
name Marseille city
name Martha person female
name Martin person male
name Mary person female
name Massachusetts m article country
name Matthew person male
name Matthieu person male
name Max person male
name Méditerranée f article place
name Mélanie person female
name Melbourne city
name Melissa person female
name mer_Baltique f article place
name mer_du_Nord f article place
name mer_Méditerranée f article place
name Mercure place
name Merkel female person
name Mexique m article country
name Miami city
name Michael person male
name Michelle person female
name Microsoft
name Mike person male
name Milan city
name Minsk city
name Mississippi m article place
name Mohammed person male
name Mongolie f article country
name Monica person female
name mont_Fuji m article place
name Montréal city
name Moscou city
name Mozart male person
name Munich city
name Nagasaki city
name Nagoya city
name Nancy person female
name Naomi person female
name Naples city
name Napoléon male person
name Nara city
name Narita city
name NASA f article
name Natalie person female
name Nations_Unies f plural article
name Nations_unies f plural article
name Népal m article country
name Neptune place
name New_York city
name New-York city
name Nicaragua m article country
name Nicholas person male
name Nicolas person male
name Nicole person female
name Nigeria m article country
name Nil m article place
name Nina person female
name Noël event
name Norvège f article country
name Nouvel_An m article event
name Nouvelle-Zélande f article country
name Nuremberg city
name Obama male person
name océan_Atlantique m article place
name océan_Pacifique m article place
name Ohio m article country
name Okinawa country
name Oliver person male
name Olivia person female
name ONU f article
name Osaka city
name Oslo city
name OTAN f article
name Oxford city
name Pacifique m article place
name Pakistan m article country
name Palestine f article country
name Pamela person female
name Panama m article country
name Papa person male
name Pâques event
name Paris city
name Parlement m article
name Patricia person female
name Patrick person male
name Paul person male
name Paula person female
name pays_de_Galles m article country
name Pays-Bas m plural article country
name Pékin city
name Père_Noël m article person male
name père_Noël m article person male
name Pérou m article country
name Peter person male
name Philip person male
name Philippe person male
name Philippines f plural article country
name Picasso male person
name Pierre person male
name Pluton place
name pôle_Nord m article place
name pôle_Sud m article place
name Pologne f article country
name Portugal m article country
name Poutine male person
name Prague city
name Prusse f article country
name Pyongyang city
name Québec m article place
name Rachel person female
name Ralph person male
name Raymond person male
name Rebecca person female
name réveillon_de_Noël m article event
name réveillon_du_Nouvel_An m article event
name Rhin m article place
name Richard person male
name Rio_de_Janeiro city
name Robert person male
name Roger person male
name Rome city
name Ronald person male
name Roumanie f article country
name Royaume-Uni m article country
name Russie f article country
name Ruth person female
name Sahara m article place
name Saint-Sylvestre f article event
name Sally person female
name Samantha person female
name Sami male person
name Samuel person male
name San_Francisco city
name Sandra person female
name Sapporo city
name Sara person female
name Sarah person female
name Saturne place
name Saxe f article country
name Scott person male
name Seattle city
name Seine f article place
name Sendai city
name Séoul city
name Serbie f article country
name Shakespeare person male
name Shanghai city
name Sharon person female
name Sibérie f article country
name sida m article
name Simon person male
name Singapour country
name Skype
name Slovaquie f article country
name Slovénie f article country
name Smith person
name Sophie person female
name Stéphanie person female
name Stephen person male
name Steve person male
name Steven person male
name Stockholm city
name Stuttgart city
name Suède f article country
name Suisse f article country
name Superman person male
name Susan person female
name Sydney city
name Syrie f article country
name Taïwan country
name Tallinn city
name Tamise f article place
name Tanzanie f article country
name Tatoeba
name Tchéquie f article country
name Téhéran city
name Texas m article place
name Thaïlande f article country
name Thanksgiving event
name Thomas person male
name Tim person male
name Timothy person male
name Tina person female
name Titanic m article
name Todd person male
name Tokio city
name Tokyo city
name Tom person male
name Tony person male
name Toronto city
name tour_Eiffel f article place
name Trump person male
name Tunisie f article country
name Turquie f article country
name Twitter
name UE f article
name Ukraine f article country
name UNESCO f article
name Union_européenne f article place
name Union_soviétique f article country
name Uranus place
name URSS f article country
name USA m plural article country
name Vancouver city
name Vanessa person female
name Varsovie city
name Vatican m article place
name veille_de_Noël f article event
name Venezuela m article country
name Venise city
name Vénus place
name Veronica person female
name Victor person male
name Victoria person female
name Vienne city
name Viêt_Nam m article country
name Vietnam m article country
name Vincent person male
name Voie_lactée f article place
name Walter person male
name Washington city
name Wendy person female
name Wikipédia
name William person male
name Yanni male person
name Yokohama h city
name YouTube h
name Zurich city
