noun abeille f animal
noun aboiement m mass
noun abondance f
noun abonné m +e person
noun abonnement m
noun abreuvoir m
noun abréviation f
noun abri m mass place
noun abricot m food
noun abruti m +e person
noun absence f mass
noun absorption f mass
noun absurdité f mass
noun abus m mass
noun académie f place
noun accélération f
noun accent m
noun acceptation f mass
noun accès m
noun accessoire m
noun accident m event
noun accident_d'avion m pl=accidents_d'avion event
noun accident_de_la_circulation m event
noun accident_de_la_route m event
noun accompagnement m
noun accompagnement_psychologique m mass
noun accomplissement m
noun accord m
noun accordéon m
noun accouchement m mass event
noun accoutrement m mass
noun accro mf person
noun accroc m
noun accueil m
noun accusateur m +e person
noun accusation f mass
noun accusé m +e person
noun achat m
noun achats m plural
noun acheteur m +e person
noun achèvement m mass
noun acide m mass substance
noun acier m mass substance
noun acolyte m person
noun acompte m
noun acquisition f mass
noun acre f unit
noun acte m
noun acte_de_naissance m
noun acteur m +e person
noun actif m
noun action f
noun activation f mass
noun activiste mf person
noun activité f mass
noun actrice f person female
noun actualités f plural
noun acupuncture f mass
noun adage m
noun adaptation f mass
noun addiction f mass
noun addition f
noun adepte mf person
noun adhérent m +e person
noun adhésion f mass
noun adieu m mass
noun adjectif m
noun adjoint m +e person
noun admin mf person
noun administrateur m +e person
noun administration f mass
noun admirateur m +e person
noun admiration f mass
noun admission f mass
noun ADN m pl=ADN mass
noun ado mf person
noun adolescence f mass
noun adolescent m +e person
noun adoption f mass
noun adoration f mass
noun adresse f
noun adresse_e-mail f pl=adresses_e-mail
noun adresse_électronique f
noun adulte mf person
noun adultère m mass
noun adverbe m
noun adversaire mf person
noun adversité f
noun aéronef m vehicle
noun aéroport m place
noun affaire f mass
noun affaire_privée f
noun affectation f
noun affection f mass
noun affichage m
noun affiche f
noun affirmation f
noun affluent m
noun affranchissement m mass
noun affrontement m
noun Africain m +e person
noun âge m mass
noun agence f
noun agence_de_voyages f place
noun agent m person
noun agent_d'entretien m pl=agents_d'entretien person
noun agent_de_police m person male
noun agent_de_sécurité m person
noun agent_immobilier m person
noun agitation f mass
noun agneau m mass animal
noun agonie f
noun agrafeuse f
noun agrandissement m
noun agresseur m person
noun agression f mass
noun agressivité f mass
noun agriculteur m +e person
noun agriculture f mass
noun aide f mass
noun aide_sociale f mass
noun aide-serveur m pl=aides-serveurs person
noun aigle m animal
noun aiguille f
noun ail m mass food
noun aile f body
noun aimant m
noun aîné m +e person
noun air m mass substance
noun air_conditionné m mass
noun airbag m
noun aire f place
noun aire_de_jeux f place
noun aisance f mass
noun ajout m mass
noun ajustement m mass
noun alarme f
noun album m
noun alchimie f mass
noun alcool m mass substance
noun alcoolique mf person
noun alentours m plural place
noun alerte f
noun algèbre f mass
noun Algérien m +e person
noun algue f mass
noun alibi m
noun aliment m mass food
noun alimentation f mass food
noun allée f place
noun allégation f
noun Allemand m +e mass language
noun allemand m mass language
noun allergie f
noun alliage m
noun alliance f
noun allié m +e person
noun alligator m animal
noun allocation f
noun allocution f mass
noun allumette f
noun allure f
noun allusion f
noun alphabet m
noun alpinisme m mass
noun alpiniste mf person
noun alternative f
noun altitude f mass
noun alto m
noun aluminium m mass substance
noun amabilité f mass
noun amande f food
noun amandier m
noun amant m +e person
noun amateur m +e person
noun amateur_de_théâtre m person
noun ambassade f place
noun ambassadeur m fem=ambassadrice person
noun ambiance f
noun ambition f mass
noun ambre m mass substance
noun ambulance f vehicle
noun ambulancier m +e person
noun âme f
noun âme_sœur f person
noun amélioration f mass
noun amende f
noun amendement m
noun Américain m +e person
noun amertume f mass
noun ami m +e person
noun amibe f animal
noun amiral m person
noun amitié f mass
noun amitiés f plural
noun ammoniac m mass substance
noun amour m mass
noun amour-propre m pl=amours-propres mass
noun amoureux m +e person
noun ampère m
noun ampleur f mass
noun ampli m
noun amplificateur m
noun ampoule f
noun amusement m mass
noun amygdalite f mass
noun an m duration
noun analgésique m
noun analphabète mf person
noun analyse f mass
noun analyste mf person
noun ananas m mass food
noun anarchie f mass
noun anatomie f mass
noun ancêtre mf person
noun anchois m
noun ancien_combattant m person
noun ancien_élève m fem=ancienne_élève person
noun ancre f
noun androïde m
noun âne m animal
noun anecdote f
noun anesthésiste mf person
noun ange m person
noun ange_gardien m person
noun angine f mass
noun Anglais m person male
noun anglais m mass language
noun angle m place
noun angoisse f mass
noun anguille f animal
noun animal m animal
noun animal_de_compagnie m animal
noun animal_domestique m animal
noun animal_sauvage m animal
noun animateur m +e person
noun animation f
noun anime m mass
noun anneau m
noun année f duration
noun année_bissextile f
noun année_précédente f
noun année-lumière f pl=années-lumière unit
noun annexe f body
noun anniversaire m event
noun anniversaire_de_mariage m event
noun annonce f
noun annuaire m
noun anse f
noun antenne f
noun anthropologie f mass
noun anthropologue mf person
noun antibiotique m
noun anticorps m
noun antidote m
noun antidouleur m
noun antilope f animal
noun antimatière f mass
noun antipathie f
noun antiquité f
noun anxiété f mass
noun août m month
noun aperçu m
noun API f pl=API
noun apiculteur m fem=apicultrice person
noun apostrophe f
noun appareil m
noun appareil_auditif m
noun appareil_dentaire m
noun appareil_photo m pl=appareils_photo
noun apparence f
noun apparition f mass
noun appart m place
noun appartement m place
noun appât m mass
noun appel m
noun appel_à_l'aide m
noun appel_au_secours m
noun appel_longue_distance m pl=appels_longue_distance
noun appel_téléphonique m
noun appelant m +e person
noun appendice m body
noun appendicite f mass
noun appétit m mass
noun applaudissements m plural
noun appli f
noun application f
noun apport m mass
noun appréhension f
noun apprenant m +e person
noun apprenti m +e person
noun apprentissage m
noun approbation f mass
noun approche f
noun approvisionnement m mass
noun appui m mass
noun après-midi m pl=après-midi daytime
noun après-rasage m mass substance
noun après-shampoing m mass
noun aptitude f mass
noun aquarelle f mass
noun aquarium m
noun arabe m mass language
noun arachide f food
noun araignée f animal
noun arbalète f
noun arbitre mf person
noun arbre m
noun arbre_de_Noël m
noun arbre_généalogique m
noun arc m
noun arc-en-ciel m pl=arcs-en-ciel
noun arcade f place
noun arche f
noun archéologie f mass
noun archéologue mf person
noun archer m person
noun archet m
noun archétype m
noun architecte mf person
noun architecture f mass
noun ardeur f mass
noun arène f place
noun arête f body
noun argent m mass
noun argent_de_poche m mass
noun argent_liquide m mass
noun argile f mass substance
noun argot m mass
noun argument m
noun aristocrate mf person
noun arithmétique f mass
noun arme f
noun arme_à_feu f
noun arme_de_poing f
noun arme_nucléaire f
noun arme_secrète f
noun armée f
noun armoire f
noun armure f mass
noun arnaque f
noun arôme m
noun arrangement m
noun arrestation f mass
noun arrêt m place
noun arrêt_d'autobus m pl=arrêts_d'autobus place
noun arrêt_de_bus m place
noun arrière m body
noun arrière-arrière-arrière-grand-père m pl=arrière-arrière-arrière-grands-pères person male
noun arrière-arrière-grand-père m pl=arrière-arrière-grands-pères person male
noun arrière-cour f place
noun arrière-grand-père m pl=arrière-grands-pères person male
noun arrière-plan m
noun arrivée f mass event
noun arrogance f mass
noun arrondissement m place
noun arsenal m
noun art m mass
noun art_martial m
noun artefact m
noun arthrite f mass
noun article m
noun articulation f body
noun artillerie f mass
noun artisan m person
noun artisanat m
noun artiste mf person
noun as m
noun ascendance f mass
noun ascenseur m
noun ascension f
noun Asiatique mf person
noun asile m mass
noun aspect m
noun asperge f mass food
noun asphalte m mass substance
noun aspirateur m
noun aspirine f mass
noun assaillant m +e person
noun assassin m person
noun assassinat m mass event
noun assaut m mass
noun assemblage m
noun assemblée f
noun assiduité f mass
noun assiette f container
noun assignation_à_résidence f mass
noun assistance f mass
noun assistant m +e person
noun association f
noun association_caritative f mass
noun associé m +e person
noun assortiment m
noun assurance f mass
noun assurance_maladie f pl=assurances_maladie mass
noun astéroïde m
noun asthme m mass
noun astrologie f mass
noun astronaute mf person
noun astronome mf person
noun astronomie f mass
noun astrophysicien m +e person
noun astuce f
noun atelier m place
noun athée mf person
noun athlète mf person
noun atlas m
noun atmosphère f
noun atome m
noun atout m
noun attachement m
noun attaquant m +e person
noun attaque f event
noun attentat m event
noun attente f
noun attention f mass
noun atterrissage m
noun attirance f mass
noun attitude f
noun attraction f mass
noun attrait m mass
noun attribut m
noun au_revoir m pl=au_revoir mass
noun aubaine f
noun aube f mass daytime
noun auberge f place
noun auberge_de_jeunesse f place
noun aubergine f mass food
noun aubergiste mf person
noun audience f event mass
noun audio m mass
noun audit m
noun auditeur m +e person
noun audition f event mass
noun auditoire m
noun auditorium m place
noun auge f
noun augmentation f
noun aumône f
noun aurore f mass daytime
noun aurores_boréales f plural
noun Australien m +e person
noun autel m
noun auteur m fem=autrice person
noun auteur-compositeur m pl=auteurs-compositeurs person
noun auteur-compositeur-interprète m pl=auteurs-compositeurs-interprètes person
noun auteure f person
noun authentification f mass
noun auto f vehicle
noun auto-stoppeur m +e person
noun autobiographie f
noun autobus m vehicle
noun autocar m vehicle
noun autochtone mf person
noun autocollant m
noun autodéfense f mass
noun autographe m
noun automne m season mass
noun automobile f vehicle
noun automobiliste mf person
noun autopsie f
noun autorisation f mass
noun autorité f mass
noun autoroute f place
noun Autrichien m +e person
noun autruche f animal
noun auvent m
noun avalanche f
noun avance f
noun avancée f
noun avant m
noun avantage m mass
noun avantages_et_inconvénients m plural
noun avare mf person
noun AVC m pl=AVC
noun avenir m
noun aventure f mass event
noun aventurier m +e person
noun avenue f place
noun averse f
noun aversion f
noun avertissement m mass
noun aveu m mass
noun aveugle mf person
noun avidité f mass
noun avion m vehicle
noun avion_à_réaction m vehicle
noun avion_en_papier m
noun avis m mass with_clause
noun avocat m +e person
noun avocat_de_la_défense m fem=avocate_de_la_défense person
noun avoine f food
noun avortement m mass
noun avril m month
noun axe m
noun azote m mass substance
noun babouin m animal
noun baby-sitter mf person
noun bac m
noun bac_à_sable m place
noun backgammon m mass
noun bacon m mass food
noun bactérie f
noun badaud m +e person
noun badge m
noun badinage m mass
noun bagage m
noun bagages m plural
noun bagarre f event
noun bagatelle f
noun bagnole f vehicle
noun bague f
noun baguette f
noun baguette_de_tambour f
noun baguette_magique f
noun baie f place
noun baignade f mass
noun baignoire f
noun bail m pl=baux
noun bâillement m
noun bâillon m
noun bain m
noun baiser m
noun baisse f container
noun bal m pl=bals event
noun bal_de_fin_d'année m pl=bals_de_fin_d'année event
noun balade f event
noun balai m
noun balance f
noun balançoire f
noun balcon m place
noun baleine f animal
noun balise f
noun balivernes f plural
noun balle f
noun ballet m mass
noun ballon m
noun bambin m person
noun bambou m mass substance
noun banane f food
noun banc m
noun banc_de_sable m place
noun bandage m
noun bande f
noun bande_dessinée f
noun bande_originale f
noun bande-annonce f pl=bandes-annonces vehicle
noun bandeau m
noun banderole f
noun bandit m person
noun banjo m
noun banlieue f place
noun bannière f
noun banque f place
noun banque_centrale f
noun banquet m event
noun banquette_arrière f pl=banquettes_arrière
noun banquier m +e person
noun baptême m
noun baquet m
noun bar m place
noun baraque f place
noun barbe f body
noun barbe_à_papa f mass food
noun barbecue m event
noun barbelé m mass
noun barbier m person
noun bardage m
noun barge f vehicle
noun baril m container
noun barman m fem=barmaid person
noun barque f vehicle
noun barrage m
noun barrage_routier m
noun barre f place
noun barreau m
noun barricade f
noun barrière f
noun bas m
noun base f
noun base_de_données f
noun base_navale f place
noun base-ball m mass
noun baseball m mass
noun bases f plural
noun basilic m mass food
noun basket m mass
noun basket-ball m mass
noun basketball m mass
noun Basque mf mass language
noun basque m mass language
noun basse f mass
noun basse-cour f pl=basses-cours place
noun bassin m
noun bassine f
noun basson m
noun bataille f event mass
noun bataille_de_boules_de_neige f event
noun bâtard m +e person
noun bateau m vehicle
noun bateau_à_moteur m vehicle
noun bateau_de_croisière m vehicle
noun bâtiment m place
noun bâton m
noun bâton_d'encens m pl=bâtons_d'encens
noun batte f animal
noun battement m
noun battement_de_cœur m
noun batterie f
noun batteur m +e person
noun bavard m +e person
noun bavardage m mass
noun bave f mass substance
noun bavoir m
noun bazar m
noun BD f pl=BD
noun béatitude f mass
noun beau-fils m pl=beaux-fils person male
noun beau-frère m pl=beaux-frères person male
noun beau-père m pl=beaux-pères person male
noun beauté f mass
noun beaux-parents m plural person
noun bébé m person
noun bec m body
noun bêche f
noun béguin m
noun beignet m food
noun Belge mf person
noun bélier m animal
noun belle-famille f pl=belles-familles person
noun belle-fille f pl=belles-filles person
noun belle-mère f pl=belles-mères person female
noun belle-sœur f pl=belles-sœurs person female
noun bénédiction f
noun bénéfice m
noun bénéficiaire mf person
noun bénévolat m mass
noun bénévole mf person
noun béni-oui-oui m pl=béni-oui-oui person
noun benne_à_ordures f
noun béquille f
noun Berbère mf person
noun berbère m person
noun berceau m
noun berge f place
noun berger m +e person
noun berger_allemand m animal
noun besoin m mass
noun best-seller m
noun bestiole f animal
noun bétail m animal
noun bête f animal
noun bête_sauvage f animal
noun bêtise f mass
noun béton m mass substance
noun beurre m mass food
noun beurre_de_cacahuète m mass food
noun beuverie f event
noun biais m mass
noun biberon m container
noun Bible f
noun bible f
noun bibliothécaire mf person
noun bibliothèque f place
noun bicarbonate_de_soude m mass food
noun biche f animal
noun bicyclette f vehicle
noun bidon m container
noun bidonville m place
noun bidule m
noun bien m mass
noun bien-être m pl=bien-être mass
noun bienfaisance f mass
noun bienfait m
noun bienfaiteur m +e person
noun biens m plural
noun bienvenue f
noun bière f mass food
noun bifteck m mass food
noun bijou m pl=bijoux
noun bijoux m plural
noun bikini m
noun bilan_de_santé m
noun bile f mass
noun billard m place
noun bille f mass substance
noun billet m
noun billet_aller-retour m pl=billets_aller-retour
noun biochimiste mf person
noun biodiversité f mass
noun biographie f
noun biologie f mass
noun biologiste mf person
noun bip m
noun bis m
noun biscuit m food
noun biscuit_salé m food
noun bise f
noun bisou m
noun bit m container
noun blague f
noun blâme m mass
noun blanc m mass
noun blanchisserie f mass
noun blé m mass food
noun blessé m +e person
noun blessure f
noun blessure_par_balle f
noun bleu m mass
noun blizzard m
noun bloc m
noun bloc-notes m pl=blocs-notes
noun blog m
noun blogueur m +e person
noun blonde f person female
noun blouse f
noun blouson m
noun blues m mass
noun bluff m
noun BMW f pl=BMW vehicle
noun bobine f container
noun bocal m container
noun bogue m animal
noun bois m mass substance
noun bois_de_chauffage m mass substance
noun bois_de_construction m mass substance
noun boisson f food
noun boisson_gazeuse f food
noun boite f container
noun boîte f container
noun boîte_à_biscuits f
noun boîte_à_chaussures f container
noun boîte_à_gants f
noun boîte_à_outils f
noun boîte_aux_lettres f pl=boîtes_aux_lettres
noun boîte_de_conserve f container
noun boîte_de_nuit f place
noun boîte_de_réception f
noun boîte_en_carton f container
noun boîte_manuelle f
noun bol m container
noun bombardier m vehicle
noun bombe f
noun bombe_atomique f
noun bon_à_rien m fem=bonne_à_rien person
noun bon_côté m
noun bon_de_réduction m
noun bon_sens m mass
noun bonbon m food
noun bonbons m plural food
noun bond m
noun bongo m
noun bonheur m mass
noun bonhomme m pl=bonshommes person male
noun bonhomme_de_neige m pl=bonshommes_de_neige
noun bonne f person female
noun bonne_affaire f
noun bonnes_manières f plural
noun bonnet m
noun bonté f mass
noun bonus m
noun bord m
noun bord_de_la_mer m place
noun bord_de_la_route m place
noun bord_de_mer m place
noun bord_du_trottoir m
noun bordel m
noun bordure f place
noun bortsch m mass food
noun bosse f
noun botanique f mass
noun botaniste mf person
noun botte f
noun bouc m animal
noun bouc_émissaire m
noun boucan m
noun bouche f body
noun bouche_d'incendie f pl=bouches_d'incendie
noun bouche-à-bouche m pl=bouche-à-bouche mass
noun bouchée f
noun boucher m +e person
noun boucherie f place
noun bouchon m
noun boucle f
noun boucle_d'oreille f pl=boucles_d'oreilles
noun bouclier m
noun bouddhiste mf person
noun boue f mass substance
noun bouffe f mass food
noun bouffon m person
noun bougie f
noun bouillie f mass food
noun bouilloire f
noun bouillon m mass food
noun boulanger m +e person
noun boulangerie f place
noun boule f
noun boule_de_neige f
noun bouleau m
noun boulette f food
noun boulier m
noun boulon m
noun boulot m mass
noun bouquet m container
noun bouquin m
noun bourdon m animal
noun bourgade f place
noun bourgeon m
noun bourreau m person
noun bourreau_de_travail m person
noun Bourse f
noun bourse f
noun bourse_d'études f pl=bourses_d'études
noun boussole f
noun bout m
noun bout_du_doigt m pl=bouts_des_doigts body
noun bouteille f container
noun boutique f place
noun bouton m
noun boutonnière f
noun bovins m plural animal
noun bowling m mass
noun boxeur m +e person
noun boycott m
noun bracelet m
noun braguette f animal
noun braille m mass
noun braise f
noun branche f
noun brandy m mass food
noun braquage m mass event
noun braquage_de_banque m event
noun braqueur m +e person
noun bras m body
noun brasserie f place
noun bravoure f mass
noun brebis f animal
noun Brésilien m +e person
noun bretelle f
noun bretelles f plural
noun bretzel m food
noun breuvage m food
noun brevet m
noun bric-à-brac m pl=bric-à-brac mass
noun briefing m event
noun brigade f
noun brindille f
noun brique f mass
noun briquet m
noun Britanniques m plural person
noun broche f
noun brochet m animal
noun brochette f
noun brochure f
noun brocoli m mass food
noun bronzage m
noun bronze m mass substance
noun brosse f
noun brosse_à_cheveux f
noun brosse_à_dents f
noun brouette f
noun brouillard m mass
noun brouille f
noun brouillon m
noun brousse f
noun broutille f
noun bruit m mass
noun brûleur m
noun brûlure f
noun brûlures_d'estomac f plural
noun brume f mass
noun brunch m
noun brune f person female
noun brutalité f mass
noun brute f person
noun bruyère f mass
noun bûche f
noun bûcheron m +e person
noun budget m
noun buffle m animal
noun bug m animal
noun buisson m
noun buissons m plural
noun bulbe m
noun Bulgare mf mass language
noun bulgare m mass language
noun bulle f
noun bulle_de_savon f
noun bulletin m
noun bulletin_de_vote m
noun bulletin_météo m pl=bulletins_météo
noun bulletin_scolaire m
noun bungalow m place
noun bureau m place mass
noun bureau_de_poste m place
noun bureaucratie f mass
noun burger m food
noun burrito m food
noun bus m vehicle
noun buste m
noun but m mass
noun butin m
noun buveur m +e person
noun bœuf m mass food
noun bœuf_haché m mass food
noun cabane f place
noun cabane_en_rondins f place
noun cabanon m place
noun cabaret m
noun cabine f place
noun cabine_d'essayage f pl=cabines_d'essayage place
noun cabine_téléphonique f place
noun cabinet m
noun cabinet_d'avocats m pl=cabinets_d'avocats
noun câble m mass
noun cacahuète f food
noun cacao m mass food
noun cache-cache m pl=cache-cache mass
noun cache-œil m pl=cache-œil
noun cachet m
noun cachette f place
noun cactus m
noun cadavre m body
noun caddie m
noun cadeau m
noun cadeau_de_Noël m
noun cadenas m
noun cadet m fem=cadette person
noun cadran m
noun cadre m
noun cadreur m person
noun cafard m animal
noun café m mass food
noun caféine f mass substance
noun cafétéria f place
noun cafetière f
noun cage f
noun cahier m
noun caille f animal
noun caillou m pl=cailloux mass substance
noun caisse f container
noun caisse_enregistreuse f
noun caissier m +e person
noun calamar m animal
noun calcul m
noun calculatrice f
noun calèche f vehicle
noun caleçon m
noun calembour m
noun calendrier m
noun calepin m
noun câlin m
noun calligraphie f mass
noun calmar m animal
noun calme m mass
noun calorie f unit
noun calvaire m
noun calvitie f mass
noun camarade mf
noun camarade_de_chambre mf person
noun camarade_de_classe mf person
noun camaraderie f mass
noun cambriolage m mass
noun cambrioleur m +e person
noun camelote f mass
noun caméra f
noun caméra_de_surveillance f
noun caméraman m person
noun camion m vehicle
noun camionnette f vehicle
noun camionneur m +e person
noun camomille f mass
noun camouflage m mass
noun camp m
noun campagne f place
noun campement m place mass
noun campeur m +e person
noun camping m mass
noun camping-car m person
noun campus m place mass
noun Canadien m +e person
noun canal m
noun canalisation f
noun canapé m
noun canard m animal
noun canari m animal
noun cancer m mass
noun candidat m +e person
noun candidat_à_la_présidence m fem=candidate_à_la_présidence person
noun candidature f
noun canette f container
noun caniche m animal
noun canif m
noun cannabis m mass substance
noun canne f
noun canne_à_pêche f
noun cannelle f mass food
noun cannette f container
noun cannibale mf person
noun canoë m vehicle
noun canon m
noun canot_de_sauvetage m vehicle
noun cantine f place
noun canular m
noun canyon m place
noun caoutchouc m mass substance
noun cap m
noun capacité f mass
noun cape f
noun capitaine mf person
noun capital m place mass
noun capitale f place mass
noun capitulation f mass
noun caporal m person
noun capot m
noun cappuccino m mass food
noun caprice m
noun capsule f
noun captivité f mass
noun capture_d'écran f pl=captures_d'écran
noun capuche f
noun capuchon m
noun car m vehicle
noun carabine f
noun caractère m mass
noun caractéristique f
noun carapace f
noun caravane f vehicle
noun carbone m mass substance
noun carburant m mass substance
noun cardinal m person
noun cardiologue mf person
noun cargaison f
noun cargo m vehicle
noun caricature f
noun carie f mass
noun carillon m
noun carnaval m pl=carnavals event
noun carnet m
noun carotte f food
noun carpe f animal
noun carré m
noun carreau m
noun carrefour m place
noun carrière f
noun carrousel m
noun cartable m
noun carte f
noun carte_à_jouer f
noun carte_bancaire f
noun carte_d'étudiant f pl=cartes_d'étudiant
noun carte_d'identité f pl=cartes_d'identité
noun carte_de_crédit f
noun carte_de_Noël f
noun carte_de_visite f
noun carte_des_vins f pl=cartes_des_vins
noun carte_du_monde f
noun carte_postale f
noun cartographie f
noun carton m container
noun cartouche f
noun cas m
noun cascade f
noun cascadeur m person
noun casier m
noun casino m place
noun casque m
noun casquette f
noun casse-croûte m pl=casse-croûte food
noun casse-tête m
noun casserole f container
noun cassette f mass
noun cassette_vidéo f pl=cassettes_vidéo
noun casting m
noun castor m animal
noun Catalan m +e mass language
noun catalan m mass language
noun catalogue m
noun catastrophe f event mass
noun catastrophe_naturelle f event
noun catch m mass
noun catégorie f
noun cathédrale f place
noun catholique mf person
noun cauchemar m
noun cause f
noun cause_de_la_mort f
noun cause_du_décès f
noun cause_principale f
noun causette f
noun caution f
noun cavalerie f mass
noun cavalier m +e person
noun cave f place
noun caverne f place
noun caviar m mass food
noun CD m pl=CD
noun ceinture f
noun ceinture_de_sécurité f
noun célébration f event
noun célébrité f mass
noun célibataire m person male
noun cellule f
noun cendre f mass substance
noun cendrier m
noun censure f mass
noun cent m unit
noun centaine f
noun centime m unit
noun centimètre m unit
noun centrale f place
noun centrale_électrique f place
noun centrale_nucléaire f place
noun centre m place
noun centre_commercial m place
noun centre-ville m pl=centres-villes place
noun cerceau m
noun cercle m
noun cercle_d'amis m pl=cercles_d'amis
noun cercle_vicieux m
noun céréale f mass food
noun céréales f plural food
noun cérémonie f event
noun cérémonie_d'ouverture f pl=cérémonies_d'ouverture event
noun cerf m animal
noun cerf-volant m pl=cerfs-volants
noun cerise f food
noun cerisier m
noun certificat m
noun certitude f mass with_clause
noun cerveau m body
noun cervelle f body
noun cessez-le-feu m pl=cessez-le-feu
noun chagrin m mass
noun chaîne f
noun chaîne_de_montage f
noun chaîne_de_montagnes f place
noun chaîne_de_télévision f
noun chaîne_stéréo f pl=chaînes_stéréo
noun chair f mass
noun chair_de_poule f
noun chaise f
noun chaise_haute f
noun chaise_pivotante f
noun chaise_pliante f
noun châle m
noun chalet m place
noun chaleur f mass
noun chambre f place mass
noun chambre_à_coucher f place
noun chambre_double f place
noun chambre_individuelle f place
noun chambre_libre f
noun chambre_simple f place
noun chameau m animal
noun champ m place
noun champ_de_bataille m place
noun champ_magnétique m
noun champagne m mass food
noun champignon m food
noun champion m +e person
noun champion_du_monde m fem=championne_du_monde person
noun championnat m event
noun chance f mass with_clause
noun chancelier m +e person
noun chances f plural
noun chandail m
noun chandelle f
noun changement m mass
noun changement_climatique m mass
noun changement_de_programme m
noun chanson f
noun chanson_folklorique f
noun chanson_préférée f
noun chant m
noun chant_de_Noël m
noun chantage m mass
noun chanteur m +e person
noun chantier m place
noun chantilly f mass food
noun chaos m mass
noun chapeau m
noun chapelle f place
noun chaperon m person
noun chapitre m
noun char m
noun charabia m mass
noun charbon m mass substance
noun charge f mass
noun charge_de_travail f
noun chargement m
noun charges f plural
noun chariot m vehicle
noun chariot_élévateur m vehicle
noun charisme m mass
noun charité f mass
noun charme m mass
noun charmeur m +e person
noun charpentier m +e person
noun charrette f vehicle
noun charrue f
noun charte f
noun chasse f mass
noun chasseur m +e person
noun chat m animal
noun châtaigne f food
noun château m place
noun château_de_sable m
noun châtiment m mass
noun châtiment_corporel m mass
noun chaton m animal
noun chatte f animal
noun chauffage m
noun chauffeur m person
noun chaumière f place
noun chausse-pied m
noun chaussée f mass place
noun chaussette f
noun chausson m
noun chaussure f
noun chauve-souris f pl=chauves-souris animal
noun chaux f food
noun cheeseburger m food
noun cheesecake m mass food
noun chef m body
noun chef_cuisinier m person
noun chef_d'orchestre mf pl=chefs_d'orchestre person
noun chef-d'œuvre m pl=chefs-d'œuvre
noun chemin m
noun chemin_de_fer m
noun chemin_de_terre m place
noun chemin_du_retour m
noun cheminée f
noun cheminée_d'usine f pl=cheminées_d'usine
noun chemise f
noun chemisier m
noun chêne m mass
noun chenille f animal
noun chèque m
noun chèque_de_voyage m
noun chercheur m +e person
noun chéri m +e person
noun cheval m animal
noun cheval-vapeur m pl=chevaux-vapeur unit
noun chevalier m person
noun chevelure f mass body
noun cheveu m mass body
noun cheville f body
noun chèvre f animal
noun chevreuil m animal
noun chewing-gum m mass food
noun chez-soi m pl=chez-soi place mass
noun chien m animal
noun chien_d'aveugle m pl=chiens_d'aveugle animal
noun chien_de_garde m animal
noun chien_guide m animal
noun chienne f animal
noun chiffon m mass
noun chiffre m
noun chiffre_porte-bonheur m pl=chiffres_porte-bonheur
noun chignon m food
noun Chilien m +e person
noun chimie f mass
noun chimpanzé m
noun chinois m mass language
noun chiot m animal
noun chips f
noun chirurgie f mass
noun chirurgien m +e person
noun choc m mass
noun chocolat m mass food
noun choix m mass
noun choix_des_mots m pl=choix_des_mots
noun choléra m mass
noun cholestérol m mass substance
noun chômage m mass
noun chômeur m +e person
noun chope f container
noun chorale f
noun chose f
noun choses f plural
noun chou m pl=choux mass food
noun chou-fleur m pl=choux-fleurs mass food
noun choucroute f mass food
noun chouette f animal
noun choux_de_Bruxelles m plural food
noun chrétien m +e person
noun chronique f
noun chronologie f
noun chronomètre m
noun chuchotement m
noun chute f season mass
noun chute_d'eau f pl=chutes_d'eau place
noun chute_de_neige f mass
noun chœur m
noun cible f
noun cicatrice f
noun cidre m mass food
noun ciel m pl=cieux place
noun cierge m
noun cigare m
noun cigarette f
noun cil m
noun ciment m mass substance
noun cimetière m place
noun cinéma m place
noun cinglé m +e person
noun cintre m
noun cirage m mass substance
noun circonférence f
noun circonstance f
noun circuit m
noun circulaire f
noun circulation f mass
noun cire f mass substance
noun cirque m place
noun ciseaux m plural
noun citadin m +e person
noun citation f
noun cité f place
noun citoyen m +e person
noun citoyenneté f mass
noun citron m food mass
noun citron_vert m food
noun citronnade f mass food
noun citrouille f food
noun civil m +e person
noun civilisation f mass
noun clair_de_lune m mass
noun clairière f place
noun claque f
noun clarinette f
noun classe f mass
noun classeur m
noun classique m
noun clause f
noun clavicule f body
noun clavier m
noun clé f
noun clé_à_molette f
noun clé_de_rechange f
noun clébard m animal
noun clef f
noun clémence f mass
noun clic m
noun cliché m
noun client m +e person
noun client_régulier m fem=cliente_régulière person
noun clignotant m
noun clim f mass
noun climat m
noun climatisation f mass
noun climatiseur m
noun clin_d'œil m pl=clins_d'œil
noun clinique f place
noun clip m
noun cliquetis m
noun clochard m +e person
noun cloche f
noun cloison f
noun clone m
noun clope f
noun cloque f
noun clôture f
noun clou m
noun clou_de_girofle m food
noun clown m person
noun club m place
noun coach mf person
noun coalition f
noun cobaye m animal
noun cobra m animal
noun coca m mass food
noun cocaïne f mass substance
noun coccinelle f animal
noun coche f animal
noun cochon m animal
noun cochon_d'Inde m pl=cochons_d'Inde animal
noun cocktail m food
noun code m mass
noun code_PIN m pl=codes_PIN
noun code_postal m
noun coéquipier m +e person
noun coffre m body
noun coffre-fort m pl=coffres-forts
noun coiffeur m person
noun coiffure f
noun coin m place
noun coïncidence f mass
noun col m
noun cola m mass food
noun coléoptère m animal
noun colère f mass
noun colibri m animal
noun colis m container
noun collaborateur m +e person
noun collaboration f mass
noun collant m
noun collation f food
noun colle f mass substance
noun collecte f
noun collection f
noun collectionneur m +e person
noun collège m place mass
noun collègue mf person
noun collier m
noun collier_de_perles m
noun colline f place
noun collision f event
noun coloc mf person
noun colocataire mf person
noun colombe f animal
noun colon m person
noun colonel m person
noun colonie f place
noun colonne f
noun colonne_vertébrale f body
noun colorant m mass substance
noun coma m
noun combat m event
noun combattant m +e person
noun combinaison f
noun combinaison_de_plongée f
noun combinaison_spatiale f
noun combine f
noun combiné m
noun combustible m mass substance
noun comédie f mass
noun comédie_musicale f
noun comédien m +e person
noun comète f
noun comique mf
noun comité m
noun commandant m
noun commande f mass
noun commandement m mass
noun commémoration f mass
noun commencement m
noun commentaire m mass
noun commentaires m plural
noun commérages m plural
noun commerçant m +e person
noun commerce m mass
noun commère f person
noun commis m person
noun commissaire mf person
noun commissariat m place
noun commissariat_central m place
noun commission f
noun commode f
noun commodité f mass
noun communauté f
noun commune f
noun communication f mass
noun communiste mf person
noun compagnie f mass
noun compagnie_aérienne f
noun compagnon m fem=compagne person
noun comparaison f mass
noun compartiment m place
noun compas m
noun compassion f mass
noun compensation f mass
noun compétence f mass
noun compétition f event mass
noun complément m
noun complément_alimentaire m
noun complet m
noun complexe m
noun complexité f mass
noun complication f
noun complice mf person
noun compliment m
noun complot m
noun comportement m mass
noun composant m
noun composante f
noun composé m
noun compositeur m +e person
noun composition f
noun compost m mass
noun compote_de_pommes f mass food
noun compréhension f mass
noun comprimé m
noun compromis m mass
noun comptabilité f mass
noun comptable mf person
noun compte m
noun compte_à_rebours m
noun compte_courant m
noun compte_d'épargne m pl=comptes_d'épargne
noun compte_rendu m
noun compteur m unit
noun compteur_de_vitesse m
noun compteur_Geiger m pl=compteurs_Geiger
noun comptoir m place
noun comté m place
noun con m +e person
noun concentration f mass
noun concept m
noun concepteur m fem=conceptrice person
noun conception f mass
noun concert m event
noun concert_en_plein_air m event
noun concession f place
noun concessionnaire mf person
noun concierge mf person
noun conclusion f with_clause
noun concombre m food
noun concours m event
noun concours_d'éloquence m pl=concours_d'éloquence event
noun concours_d'entrée m pl=concours_d'entrée event
noun concours_de_beauté m event
noun concurrence f event mass
noun concurrent m +e person
noun condamnation f mass
noun condamné m +e person
noun condition f mass
noun conditions_de_travail f plural
noun conditions_de_vie f plural
noun condoléances f plural
noun conducteur m +e person
noun conduite f mass
noun conduite_d'eau f pl=conduites_d'eau
noun cône m
noun conférence f event
noun conférencier m +e person
noun confession f
noun confettis m plural
noun confiance f mass
noun confiance_en_soi f mass
noun confidentialité f mass
noun configuration f
noun confinement m mass
noun confirmation f mass
noun confiture f mass food
noun conflit m mass
noun conformité f mass
noun confort m mass
noun confrontation f
noun confusion f
noun congé m mass
noun congélateur m
noun congrégation f
noun congrès m event
noun conjecture f
noun conjoint m +e person
noun conjoncture f
noun connaissance f mass
noun connaissances f plural
noun connard m person
noun conneries f plural
noun connexion f
noun conquérant m +e person
noun conquête f mass
noun conscience f mass
noun conseil m mass
noun conseil_d'administration m pl=conseils_d'administration
noun conseiller m +e person
noun consensus m
noun consentement m mass
noun conséquence f
noun conséquences f plural
noun conservateur m +e person
noun conservation f mass
noun considération f mass
noun consigne f mass
noun consolation f mass
noun console f
noun consommateur m +e person
noun consommation f mass
noun consonne f
noun conspiration f
noun constellation f
noun constitution f
noun constructeur m person
noun construction f mass
noun consul m +e person
noun consultant m +e person
noun consultation f mass
noun contact m mass
noun contamination f mass
noun conte m
noun conte_de_fées m
noun contemporain m +e person
noun conteneur m container
noun contenu m mass
noun contexte m
noun continent m place
noun contour m
noun contraception f mass
noun contradiction f
noun contraire m
noun contraste m mass
noun contrat m
noun contrat_de_mariage m
noun contravention f
noun contrebandier m +e person
noun contrefaçon f
noun contremaître m person
noun contribuable mf person
noun contribution f
noun contrôle m
noun contrôleur m +e person
noun controverse f mass
noun convention f
noun conversation f event mass
noun conviction f mass with_clause
noun convive mf person
noun cookie m food
noun coopération f mass
noun coordinateur m +e person
noun coordination f mass
noun coordonnateur m +e person
noun copain m fem=copine person
noun copie f
noun copine f person female
noun copropriété f place
noun coq m animal
noun coque f
noun coquillage m
noun coquille f
noun coquin m +e person
noun cor m
noun corbeau m animal
noun corbeille f container
noun corde f mass
noun corde_à_linge f
noun corde_vocale f body
noun cordon m
noun cordonnier m +e person
noun Coréen m +e mass language
noun coréen m mass language
noun corn-flakes m plural food
noun corne f
noun corneille f animal
noun cornemuse f
noun cornet_de_glace m food
noun cornichon m food
noun coronavirus m
noun corps m body
noun corpus m
noun correctif m
noun correction f
noun correspondance f
noun correspondant m +e person
noun corridor m place
noun corruption f mass
noun corvée f
noun costume m
noun côte f place
noun côté m
noun coteau m place
noun côtelette f food
noun coton m mass substance
noun cottage m place
noun cou m body
noun couche f container
noun couche_d'ozone f pl=couches_d'ozone
noun couche-tard mf pl=couche-tard person
noun coucher_de_soleil m mass event
noun coucher_du_soleil m mass event
noun couchette f
noun coucou m animal
noun coude m body
noun couette f
noun couleur f mass
noun couleur_préférée f
noun couloir m place
noun coup m
noun coup_d'État m pl=coups_d'État event
noun coup_d'œil m pl=coups_d'œil
noun coup_de_feu m
noun coup_de_fil m
noun coup_de_fouet m
noun coup_de_main m mass
noun coup_de_pied m
noun coup_de_poing m mass
noun coup_de_pouce m
noun coup_de_soleil m mass
noun coup_de_téléphone m
noun coup_monté m
noun coupable mf
noun coupe f
noun coupe_de_cheveux f
noun Coupe_du_monde f event
noun coupe-ongles m
noun couple m person
noun couplet m
noun coupon m
noun coupure f
noun coupure_de_courant f event
noun cour f mass place
noun cour_d'école f pl=cours_d'école place
noun cour_de_ferme f place
noun cour_de_récréation f place
noun courage m mass
noun courant m mass
noun courant_d'air m pl=courants_d'air
noun courbatures f plural
noun courbe f
noun coureur m +e person
noun coureur_de_jupons m person male
noun courge f mass
noun couronne f
noun courriel m mass
noun courrier m mass
noun courrier_électronique m mass
noun cours m mass
noun cours_de_l'action m
noun cours_de_piano m
noun cours_du_soir m plural place
noun cours_magistral m event
noun course f
noun court m mass place
noun court_de_tennis m place
noun court-circuit m pl=courts-circuits
noun courtier m +e person
noun courtoisie f mass
noun cousin m +e person
noun coussin m
noun coussinet m
noun coût m mass
noun coût_de_la_vie m
noun couteau m
noun coutume f
noun couvercle m
noun couverture f
noun couvre-feu m
noun cow-boy m person
noun crabe m animal
noun crachat m mass substance
noun craie f mass substance
noun crainte f mass with_clause
noun crampe f
noun cran m
noun crâne m body
noun crâne_chauve m
noun crâneur m +e person
noun crapaud m animal
noun craquement m
noun crash m event
noun crasse f mass
noun cratère m place
noun cravate f
noun crayon m
noun crayon_de_couleur m
noun créancier m +e person
noun créateur m +e person
noun création f mass
noun créationnisme m mass
noun créativité f mass
noun créature f animal
noun crèche f place
noun crédibilité f mass
noun crédit m mass
noun crémaillère f event
noun crème f mass food
noun crème_aigre f mass food
noun crème_fouettée f mass food
noun crème_fraîche f mass food
noun crème_glacée f mass food
noun crème_solaire f mass substance
noun créneau m
noun crêpe f food
noun crépuscule m mass daytime
noun crête f
noun crétin m +e person
noun crevaison f
noun crevette f animal
noun cri m
noun cric m
noun cricket m mass
noun crime m mass
noun criminalité f mass
noun criminel m fem=criminelle person
noun crise f
noun crise_cardiaque f event
noun crise_d'angoisse f pl=crises_d'angoisse
noun crise_de_colère f
noun crise_de_la_quarantaine f
noun crise_de_panique f
noun crise_financière f
noun cristal m mass
noun critère m
noun critique f mass
noun croc m
noun crochet m
noun crocodile m animal
noun croisement m
noun croisière f event
noun croissance f mass
noun croissant m food
noun croix f
noun croquis m
noun croûte f
noun croûton m food
noun croyance f mass with_clause
noun croyant m +e person
noun cruauté_envers_les_animaux f pl=cruautés_envers_les_animaux mass
noun cruche f container
noun crue f event
noun crustacé m mass food
noun Cubain m +e person
noun cube m
noun cuiller f container
noun cuillère f container
noun cuillère_à_café f container
noun cuillère_à_soupe f container
noun cuillerée f container
noun cuir m mass substance
noun cuir_chevelu m body
noun cuisine f place
noun cuisinier m +e person
noun cuisinière f
noun cuisse f body
noun cuisson f mass
noun cuite f event
noun cuivre m mass substance
noun cul m body
noun cul-de-sac m pl=culs-de-sac place
noun culbute f
noun culot m body
noun culotte f
noun culpabilité f mass
noun culte m mass
noun culture f mass
noun culturiste mf person
noun cupcake m food
noun cupidité f mass
noun curé m person
noun cure-dent m
noun curiosité f mass
noun curry m mass food
noun cursus m
noun CV m pl=CV
noun cycle m
noun cycliste mf person
noun cygne m animal
noun cylindre m
noun cynisme m mass
noun cœur m body
noun dactylo mf person
noun dalle f
noun dame f person female
noun dames f plural
noun danger m mass
noun danois m mass language
noun danse f event
noun danseur m +e person
noun dard m
noun date f
noun date_d'expiration f pl=dates_d'expiration
noun date_de_naissance f
noun date_de_péremption f
noun date_limite f
noun date_limite_de_consommation f
noun datte f
noun dauphin m animal
noun dé m
noun dealer m person
noun débarquement m
noun débarras m place
noun débat m mass event
noun débit m
noun débiteur m +e person
noun débris m plural
noun début m
noun débutant m +e person
noun débuts m plural
noun décalage m
noun décalage_horaire m mass
noun décapotable f vehicle
noun décapsuleur m
noun décembre m month
noun décence f mass
noun décennie f duration
noun déception f mass
noun décès m mass
noun décharge f place
noun déchet m mass
noun déchets m plural
noun déchirure f
noun décision f
noun déclaration f
noun déclencheur m
noun déclin m mass
noun décollage m mass event
noun décombres m plural substance
noun décomposition f mass
noun décor m mass
noun décoration f mass
noun découverte f
noun décret m
noun décrocheur m +e person
noun dédicace f mass
noun déesse f person female
noun défaillance f mass
noun défaite f mass
noun défaut m
noun défense f mass
noun défenseur m fem=défenseure person
noun défi m
noun déficit m
noun défilé m event
noun définition f
noun déflagration f
noun défunt m +e person
noun dégât m mass
noun dégâts m plural
noun dégel m
noun dégoût m mass
noun degré m unit
noun degré_Celsius m pl=degrés_Celsius unit
noun déguisement m mass
noun déjeuner m mass food
noun délai m mass
noun délégation f
noun délégué m +e person
noun délicatesse f
noun délice m mass
noun délit m mass
noun déluge m event
noun demande f mass
noun demande_de_renseignements f
noun demandeur m +e person
noun demandeur_d'asile m pl=demandeurs_d'asile person
noun démangeaison f
noun démarche f
noun démarrage m
noun démarreur m
noun déménagement m
noun démence f mass
noun démenti m mass
noun demeure f place
noun demi-frère m person male
noun demi-sœur f person female
noun demi-vie f
noun démission f mass
noun démocrate mf person
noun démocratie f mass
noun démon m person
noun démonstration f event
noun déni m mass
noun denim m mass substance
noun dénominateur m
noun dénouement m
noun denrée f
noun densité f mass
noun dent f body
noun dentelle f mass
noun dentifrice m mass substance
noun dentiste mf person
noun dénucléarisation f mass
noun déodorant m
noun dépanneuse f vehicle
noun départ m
noun département m place
noun dépendance f mass
noun dépense f
noun dépenses f plural
noun dépensier m +e person
noun dépit m mass
noun déplacement m event
noun dépliant m
noun déploiement m mass
noun dépôt m
noun dépotoir m place
noun dépression f mass
noun dépression_nerveuse f event
noun député m +e person
noun dérangement m mass
noun derby m event
noun dérégulation f mass
noun dérision f mass
noun dernier_recours m
noun derrière m
noun désaccord m mass
noun désagrément m mass
noun désarmement m mass
noun désastre m event mass
noun désavantage m
noun descendant m +e person
noun descente f mass
noun description f mass
noun déséquilibre m
noun désert m place
noun désespoir m mass
noun déshonneur m mass
noun design m mass
noun désignation f
noun designer mf person
noun désir m
noun désordre m
noun dessein m mass
noun dessert m food mass
noun dessin m mass
noun dessin_animé m
noun dessous_de_verre m
noun dessus m
noun destin m mass
noun destinataire mf person
noun destination f place
noun destination_touristique f place
noun destinée f mass
noun destruction f mass
noun détail m mass
noun détaillant m +e person
noun détecteur m
noun détecteur_de_fumée m
noun détective mf person
noun détective_privé m person
noun détente f
noun détention f mass
noun détenu m +e person
noun détergent m mass substance
noun détermination f mass
noun détonation f
noun détour m
noun détresse f mass
noun détritus m plural
noun dette f mass
noun deuil m mass
noun deuxième_langue f
noun devant m
noun développement m mass
noun développement_personnel m mass
noun développeur m +e person
noun déviation f
noun devinette f
noun devis m
noun devise f mass
noun devoir m mass
noun dévouement m mass
noun dextérité f mass
noun diabète m mass
noun diabétique mf person
noun diable m person
noun diagnostic m
noun diagramme m
noun dialecte m
noun diamant m
noun diamètre m mass
noun diapositive f
noun diarrhée f mass
noun diaspora f
noun dico m
noun dictateur m +e person
noun dictature f mass
noun dictée f
noun diction f mass
noun dictionnaire m
noun dicton m
noun diesel m mass substance
noun diète f
noun dieu m person
noun différence f mass
noun différend m mass
noun difficulté f mass
noun diffusion f
noun digestion f mass
noun dignité f mass
noun digue f
noun dilemme m
noun dilettante mf person
noun diligence f mass
noun dimanche m day
noun dimension f mass
noun diminution f
noun dinde f animal mass
noun dindon m animal mass
noun diner m mass food
noun dîner m mass food
noun dingo m animal
noun dinosaure m animal
noun dioxyde m mass substance
noun dioxyde_de_carbone m mass substance
noun diplomate mf person
noun diplomatie f mass
noun diplôme m unit
noun diplômé m +e person
noun diplôme_universitaire m
noun directeur m +e person
noun directeur_de_prison m person
noun direction f
noun dirigeable m vehicle
noun dirigeant m +e person
noun disciple mf person
noun discipline f mass
noun discothèque f place
noun discours m mass
noun discours_d'investiture m pl=discours_d'investiture
noun discrétion f mass
noun discrimination f mass
noun discrimination_raciale f mass
noun discussion f event mass
noun disgrâce f mass
noun disparition f
noun dispositif m
noun disposition f mass
noun dispute f event
noun disque m
noun disque_dur m
noun dissertation f
noun distance f mass
noun distance_de_marche f mass
noun distraction f
noun distributeur m
noun distributeur_automatique m
noun distributeur_de_billets m
noun distribution f
noun district m place
noun divan m
noun diversité f mass
noun divertissement m mass
noun divinité f
noun division f mass
noun divorce m mass
noun dixième m
noun DJ mf pl=DJ person
noun dock m place
noun docteur m fem=docteure person
noun doctorat m
noun document m
noun documentaire m
noun doigt m body
noun doigt_de_pied m body
noun dollar m unit
noun domaine m place
noun domestique mf person
noun domicile m place mass
noun dommage m mass
noun don m
noun donateur m +e person
noun donation f
noun données f plural
noun donneur m +e person
noun donut m food
noun dopamine f mass substance
noun dormeur m +e person
noun dortoir m place
noun dos m body
noun dose f container
noun dossier m
noun dossier_médical m
noun douane f
noun douanier m +e person
noun double m
noun double_de_la_clé m
noun double-clic m pl=doubles-clics
noun doublon m
noun doublure f
noun douceur f mass
noun douche f
noun douleur f mass
noun douleur_abdominale f mass
noun doute m mass with_clause
noun douzaine f unit
noun dragon m animal
noun drame m mass
noun drap m
noun drapeau m
noun dreadlocks f plural
noun dresseur m +e person
noun drogue f substance
noun drogué m +e person
noun droit m
noun droit_d'auteur m pl=droits_d'auteur mass
noun droit_de_douane m
noun droit_de_l'homme m
noun droit_de_vote m
noun droit_humain m
noun droite f
noun droits_civiques m plural
noun drone m
noun duc m person male
noun duel m event
noun duo m
noun durée f mass
noun durée_de_vie f
noun dureté f mass
noun DVD m pl=DVD
noun dynamite f mass substance
noun e-mail m mass
noun eau f mass substance
noun eau_de_Javel f mass substance
noun eau_de_mer f mass substance
noun eau_de_pluie f mass substance
noun eau_douce f mass substance
noun eau_du_robinet f mass substance
noun eau_minérale f mass food
noun eau_potable f mass substance
noun eau-de-vie f pl=eaux-de-vie mass food
noun eaux_usées f plural
noun ébauche f
noun éboulement m event
noun ébriété f mass
noun écaille f
noun écart m
noun ecchymose f
noun échafaud m
noun échafaudage m
noun échange m mass
noun échantillon m
noun échappatoire f
noun échappement m mass
noun écharde f
noun écharpe f
noun échasse f
noun échéance f
noun échec m mass
noun échelle f
noun échelon m
noun échiquier m
noun écho m
noun échoppe f place
noun éclaboussure f
noun éclair m mass
noun éclairage m mass
noun éclaireur m +e person
noun éclat m
noun éclipse f event
noun éclipse_lunaire f event
noun éclipse_solaire f event
noun école f place mass
noun école_à_la_maison f mass
noun école_élémentaire f place mass
noun école_maternelle f mass place
noun école_primaire f place mass
noun école_privée f place
noun écolière f person female
noun écologiste mf person
noun économie f
noun économies f plural
noun économiste mf person
noun écorce f mass
noun écosystème m
noun écoulement m
noun écouteur m
noun écoutille f
noun écran m
noun écriture f mass
noun écrivain m +e person
noun écrou m food
noun écume f mass substance
noun écureuil m animal
noun écurie f place
noun édifice m place
noun éditeur m +e person
noun édition f
noun éducation f mass
noun éducation_physique f mass
noun édulcorant m
noun effectif m
noun effervescence f mass
noun effet m mass
noun effet_de_levier m mass
noun effet_de_serre m
noun effet_secondaire m
noun effets_personnels m plural
noun efficacité f mass
noun effondrement m
noun effort m mass
noun efforts m plural
noun effroi m mass
noun effusion_de_sang f mass
noun égalité f mass
noun égard m mass
noun église f mass place
noun ego m pl=ego
noun égoïsme m mass
noun égout m
noun égratignure f
noun Égyptien m +e person
noun élan m animal
noun élastique m
noun électeur m +e person
noun élection f event
noun élection_de_mi-mandat f event
noun élection_présidentielle f event
noun électricien m +e person
noun électricité f mass
noun électron m
noun électronique f mass
noun élément m
noun éléphant m animal
noun élevage m mass
noun élève mf person
noun élève_de_CE2 mf person
noun élève_de_CP mf person
noun élimination f mass
noun élite f
noun éloge m mass
noun éloge_funèbre m
noun éloquence f mass
noun email m mass
noun emballage m mass
noun embarras m mass
noun embouteillage m
noun embrasseur m +e person
noun embrasure f place
noun embrayage m
noun embuscade f
noun émeraude f
noun émerveillement m
noun émeute f event
noun émeutier m +e person
noun émigrant m +e person
noun émission f event
noun émission_de_télé f
noun émission_de_télévision f
noun émotion f mass
noun empereur m person male
noun empire m place
noun emplacement m place
noun emplettes f plural
noun emploi m mass
noun emploi_à_plein_temps m
noun emploi_à_temps_partiel m
noun emploi_à_temps_plein m
noun emploi_du_temps m
noun employé m +e person
noun employeur m +e person
noun empreinte f mass
noun empreinte_digitale f
noun emprise f
noun emprisonnement m mass
noun emprunt m
noun en-cas m food
noun en-tête m
noun encens m mass substance
noun enchère f
noun enchères f plural
noun enchilada f food
noun enclos m
noun encouragement m mass
noun encre f mass substance
noun encyclopédie f
noun endroit m place
noun endurance f mass
noun énergie f mass
noun énergie_atomique f mass
noun énergie_nucléaire f mass
noun énergie_solaire f mass
noun enfance f mass
noun enfant mf person
noun enfant_placé m person
noun enfant_unique mf person
noun enfer m place mass
noun engagement m
noun engin_spatial m vehicle
noun engouement m mass
noun engrais m mass substance
noun engrenage m mass
noun énigme f
noun enjeu m
noun enlèvement m mass event
noun ennemi m +e person
noun ennui m mass
noun enquête f mass
noun enquêteur m fem=enquêtrice person
noun enregistrement m mass
noun enregistreur m
noun enseignant m +e person
noun enseigne f
noun enseignement m mass
noun ensemble m
noun entente f mass
noun enterrement m event
noun enthousiasme m mass
noun entité f
noun entonnoir m
noun entorse f
noun entourage m
noun entrain m mass
noun entraînement m mass
noun entraîneur m +e person
noun entrée f place
noun entrée_principale f place
noun entrepôt m place
noun entrepreneur m +e person
noun entreprise f mass
noun entreprise_familiale f
noun entretien m event
noun entretien_d'embauche m pl=entretiens_d'embauche event
noun entrevue f event
noun envahisseur m person
noun enveloppe f
noun envergure f
noun envie f mass
noun envie_de_vivre f
noun environnement m
noun environs m plural place
noun envoi m
noun épanouissement m mass
noun épargne f
noun épaule f body
noun épave f
noun épée f
noun épice f food
noun épicerie f place
noun épidémie f event
noun épinards m plural food
noun épine f
noun épingle f
noun épisode m
noun éplucheur m
noun épluchure f
noun éponge f
noun épopée f
noun époque f mass duration
noun épouse f person female
noun épouvantail m
noun époux m person male
noun épreuve f event
noun épuisement m mass
noun équateur m place
noun équation f
noun équilibre m mass
noun équilibre_sur_les_mains m
noun équipage m
noun équipe f
noun équipement m mass
noun équitation f mass
noun équivalent m
noun érable m
noun éraflure f
noun ère f
noun ermite m person
noun erreur f
noun érudit m +e person
noun éruption f event
noun éruption_cutanée f
noun éruption_volcanique f event
noun escalator m
noun escale f
noun escalier m
noun escalier_en_colimaçon m
noun escalier_mécanique m
noun escaliers m plural
noun escargot m animal
noun esclavage m mass
noun esclave mf person
noun esclave_de_ses_habitudes mf
noun escorte f
noun escouade f
noun escroc m person male
noun escroquerie f
noun espace m mass
noun Espagnol m +e person
noun espagnol m mass language
noun espèce f
noun espèces f plural
noun espérance f mass
noun espéranto m mass language
noun espièglerie f mass
noun espion m +e person
noun espoir m mass with_clause
noun esprit m
noun esquisse f
noun essai m
noun essaim m container
noun essence f mass substance
noun essentiel m
noun essor m
noun essuie-glace m
noun est m place mass
noun estampe f mass
noun estimation f
noun estime f mass
noun estime_de_soi f mass
noun estomac m body
noun estrade f place
noun étable f place
noun établissement m place
noun étage m place
noun étage_supérieur m
noun étagère f
noun étain m mass substance
noun étal m pl=étals place
noun étalage m
noun étalon m animal
noun étang m place
noun étape f
noun étape_importante f
noun Étasunien m +e person
noun État m place
noun état m place
noun Étatsunien m +e person
noun été m mass season
noun étendue f
noun éternité f mass
noun éternuement m
noun éthique f mass
noun étincelle f
noun étiquette f
noun étiquette_de_prix f
noun étirement m
noun étoffe f mass
noun étoile f
noun étoile_filante f
noun étonnement m mass
noun étourderie f mass
noun étourdissement m mass
noun étranger m +e person
noun être m
noun être_humain m person
noun étreinte f
noun étude f mass
noun étudiant m +e person
noun étudiant_de_premier_cycle m fem=étudiante_de_premier_cycle person
noun étudiant_de_première_année m fem=étudiante_de_première_année person
noun étui m
noun étui_de_pistolet m
noun eucalyptus m mass
noun euro m unit
noun Européen m +e person
noun évaluation f
noun évanouissement m
noun évasion f mass
noun évasion_fiscale f mass
noun évènement m event
noun événement m event
noun éventail m person
noun éventualité f
noun évêque m person
noun évidence f
noun évier m
noun évolution f mass
noun ex mf person
noun ex-copain m person male
noun ex-copine f person female
noun ex-femme f person female
noun ex-mari m person male
noun ex-petit_ami m person male
noun ex-petite_amie f person female
noun exactitude f mass
noun exagération f mass
noun examen m event
noun examen_d'entrée m pl=examens_d'entrée event
noun examen_de_conduite m
noun examen_du_permis_de_conduire m
noun examen_final m event
noun excavation f
noun excédent m
noun excellence f mass
noun excentrique mf person
noun exception f mass
noun excès m mass
noun excès_de_vitesse m mass
noun excitation f mass
noun exclusion f
noun excursion f event
noun excuse f
noun excuses f plural
noun exécution f mass
noun exemplaire m
noun exemple m
noun exercice m mass
noun exercice_fiscal m
noun exigence f mass
noun exil m mass
noun existence f mass
noun expéditeur m +e person
noun expédition f event
noun expérience f mass
noun expérimentation f event
noun expert m +e person
noun expertise f mass
noun expiration f mass
noun explication f mass
noun exploit m
noun exploitation f mass
noun exploitation_minière f mass
noun explorateur m +e person
noun explosif m
noun explosion f event
noun exportation f
noun exposé m event mass
noun exposition f event
noun express m vehicle
noun expression f mass
noun expression_du_visage f
noun expresso m mass food
noun expulsion f mass
noun extension f
noun extérieur m
noun extincteur m
noun extinction f mass
noun extraction f
noun extrait m
noun extraterrestre mf person
noun extrême m
noun extrémisme m mass
noun extrémiste mf person
noun extrémité f
noun fable f
noun fabricant m +e person
noun fabrication f mass
noun fabrique f place
noun fac f mass place
noun façade f
noun face f body
noun facilité f mass
noun façon f with_clause
noun façon_de_penser f
noun façon_de_vivre f
noun facteur m person male
noun facture f
noun facture_d'électricité f pl=factures_d'électricité
noun faculté f mass place
noun faiblesse f mass
noun faille f
noun faillite f mass
noun faim f mass
noun fainéant m +e person
noun faisceau m
noun fait m with_clause
noun falaise f place
noun falsification f mass
noun famille f person
noun famille_d'accueil f pl=familles_d'accueil
noun famine f mass
noun fan mf person
noun fanatique mf person
noun fanfare f
noun fantaisie f mass
noun fantasme m mass
noun fantôme m
noun farce f
noun farceur m +e person
noun fardeau m
noun farine f mass food
noun fascination f
noun fascisme m mass
noun fast-food m mass food
noun fatigue f mass
noun faucon m animal
noun faune f mass
noun fausse_alerte f
noun fausse_couche f
noun faute f
noun faute_d'impression f pl=fautes_d'impression
noun faute_d'orthographe f pl=fautes_d'orthographe
noun faute_de_frappe f
noun fauteuil m
noun fauteuil_roulant m
noun fauteur_de_troubles m person
noun faux m
noun faux_pas m
noun faveur f mass
noun favori m fem=favorite
noun fax m mass
noun fée f person
noun félicitation f
noun fêlure f
noun femelle f
noun féminisme m mass
noun féministe mf person
noun féminité f mass
noun femme f person female
noun femme_au_foyer f person female
noun femme_d'affaires f pl=femmes_d'affaires person female
noun femme_de_chambre f person female
noun femme_de_ménage f person female
noun fenêtre f
noun fente f
noun fer m mass substance
noun fer_à_cheval m
noun fer_à_repasser m mass substance
noun ferme f place
noun fermeture f
noun fermeture_éclair f pl=fermetures_éclair
noun fermier m +e person
noun ferraille f mass
noun Ferrari f pl=Ferrari vehicle
noun ferry m vehicle
noun fertilité f mass
noun fessée f
noun fesses f plural body
noun festival m pl=festivals event
noun fête f event
noun fête_costumée f event
noun fête_d'anniversaire f pl=fêtes_d'anniversaire event
noun fête_des_Mères f pl=fêtes_des_Mères mass
noun fêtes f plural event
noun feu m mass
noun feu_d'artifice m pl=feux_d'artifice
noun feu_de_camp m
noun feu_de_circulation m
noun feu_de_forêt m event
noun feu_de_signalisation m
noun feu_tricolore m
noun feuille f
noun feuilles f plural
noun feuilleton m
noun fève f food
noun février m month
noun fiançailles f plural
noun fiancé m person male
noun fiancée f person female
noun fiasco m
noun fibre f mass
noun ficelle f mass
noun fichier m
noun fiction f mass
noun fidélité f mass
noun fierté f mass
noun fièvre f mass
noun figue f food
noun figure f body
noun figurine f
noun fil m mass
noun fil_barbelé m mass
noun fil_de_fer m mass
noun fil_dentaire m mass
noun file f
noun file_d'attente f pl=files_d'attente
noun filet m
noun filiale f
noun fille f person female
noun fillette f person female
noun film m
noun film_d'horreur m pl=films_d'horreur
noun film_préféré m
noun fils m person male
noun filtre m
noun fin f
noun fin_de_semaine f duration
noun fin_du_monde f
noun fin_heureuse f
noun finale f event
noun finaliste mf person
noun finance f mass
noun financement m mass
noun Finlandais m +e person
noun finnois m mass language
noun fioul m mass substance
noun firme f
noun fissure f
noun fiston m person male
noun fitness m mass
noun flacon m container
noun flair m mass
noun flamme f
noun flanc m
noun flaque f
noun flash m
noun flatterie f mass
noun fléau m
noun flèche f
noun fléchette f
noun fleur f
noun fleur_de_cerisier f
noun fleur_sauvage f
noun fleuve m place
noun flexibilité f mass
noun flic mf person
noun flingue m
noun flocon m
noun flocon_de_neige m
noun flocons_d'avoine m plural food
noun flop m
noun floraison f mass
noun flore f mass
noun flot m
noun flotte f
noun fluctuation f
noun fluide m mass substance
noun flûte f
noun flûte_à_bec f
noun flux m
noun foi f mass
noun foie m body mass
noun foin m mass
noun foire f event
noun fois f mass duration
noun folie f mass
noun fonction f
noun fonctionnaire mf person
noun fonctionnalité f
noun fonctionnement m event mass
noun fond m
noun fondateur m +e person
noun fondation f
noun fondement m
noun fonds m
noun fontaine f
noun foot m mass
noun football m mass
noun footballeur m +e person
noun footing m mass
noun force f mass
noun forces_armées f plural
noun forêt f place
noun forêt_tropicale f place
noun forgeron m +e person
noun formalité f
noun format m
noun formateur m +e person
noun formation f mass
noun forme f mass
noun forme_physique f mass
noun formulaire m mass
noun formulaire_d'inscription m pl=formulaires_d'inscription
noun formulaire_de_candidature m
noun formulaire_de_demande m
noun formule f
noun fort m place
noun fortune f mass
noun forum m
noun fosse f place
noun fossé m place
noun fossile m
noun fou m person male
noun foudre f mass
noun fouet m
noun fouille f
noun fouillis m mass
noun foulard m
noun foule f
noun four m
noun four_à_micro-ondes m
noun fourche f
noun fourchette f
noun fourgon m vehicle
noun fourgonnette f vehicle
noun fourmi f animal
noun fourmilière f
noun fourneau m
noun fournée f container
noun fournisseur m person
noun fourniture f mass
noun fourrure f mass
noun foutaises f plural
noun foutoir m
noun foyer m place mass
noun foyer_pour_sans-abri m place
noun fracas m event
noun fraction f
noun fracture f
noun fragment m
noun fraîcheur f
noun frais m plural
noun frais_de_déplacement m plural
noun frais_de_port m plural
noun frais_de_scolarité m plural
noun frais_de_voyage m plural
noun fraise f food
noun framboise f food
noun Français m person male
noun français m mass language
noun franchise f mass
noun frangin m person male
noun frangine f person female
noun frappe f event
noun fraternité f
noun fraude f mass
noun fraude_fiscale f mass
noun fraudeur m +e person
noun frayeur f mass
noun frein m
noun frelon m animal
noun frémissement m
noun frêne m mass substance
noun frénésie f
noun fréquence f
noun fréquentation f mass
noun frère m person male
noun frères_et_sœurs m plural person
noun fret m mass
noun friandise f
noun fric m mass
noun frigidaire m
noun frigo m
noun frimeur m +e person
noun fringues f plural
noun frisbee m
noun frisson m
noun frites f plural food
noun froid m mass
noun fromage m mass food
noun froncement_de_sourcils m
noun fronde f
noun front m
noun frontière f place
noun fruit m mass food
noun fruits m plural food
noun fruits_de_mer m plural food
noun frustration f mass
noun fugitif m +e person
noun fuite f mass
noun fumée f mass substance
noun fumeur m +e person
noun funérailles f plural event
noun fureur f mass
noun fusée f vehicle
noun fusible m
noun fusil m
noun fusil_de_chasse m
noun fusillade f event
noun fusion f mass
noun futon m
noun futur m
noun gabarit m
noun gâchette f
noun gâchis m mass
noun gadget m
noun gag m
noun gage m
noun gagnant m +e person
noun gain m mass
noun gains m plural
noun galaxie f place
noun galerie f place
noun galet m
noun gallois m mass language
noun gallon m unit
noun galop m
noun gamin m +e person
noun gamme f
noun gang m
noun gangster m person
noun gant m
noun gant_de_toilette m
noun garage m place
noun garantie f with_clause
noun garçon m person male
noun garçon_manqué m person
noun garde m person
noun garde_du_corps mf person
noun garde_forestier m person
noun garde-boue m pl=garde-boue
noun garde-manger m pl=garde-manger place
noun garde-robe f
noun gardien m +e person
noun gardien_de_but m fem=gardienne_de_but person
noun gare f place
noun gare_centrale f place
noun gare_ferroviaire f place
noun gare_routière f place
noun garnement m person
noun garnison f
noun garniture f
noun gars m person male
noun gaspillage m mass
noun gaspillage_d'argent m pl=gaspillages_d'argent
noun gâteau m mass food
noun gâteau_au_fromage m mass food
noun gâterie f
noun gaufre f food
noun gaz m mass substance
noun gaz_à_effet_de_serre m
noun gaz_naturel m mass substance
noun gazoduc m
noun gazole m mass substance
noun gazon m mass substance
noun géant m +e person
noun gel m mass
noun gelée f mass food
noun gélule f
noun gencive f mass food
noun gencives f plural body
noun gendarme m person male
noun gendre m person male
noun gêne f mass
noun général m +e person
noun généralisation f mass
noun génération f
noun générosité f mass
noun génie m person
noun génie_mécanique m mass
noun génitif m
noun genou m pl=genoux body
noun genoux m plural
noun genre m
noun genre_humain m mass
noun gens m plural person
noun gentilhomme m pl=gentilshommes person male
noun gentillesse f mass
noun gentleman m person male
noun géographie f mass
noun géométrie f mass
noun gérant m +e person
noun germe m
noun geste m
noun gestion f mass
noun gestionnaire mf person
noun gifle f
noun gilet m
noun gin m mass food
noun gingembre m mass food
noun girafe f animal
noun givre m mass
noun glace f mass substance
noun glacier m place
noun glacière f
noun glaçon m
noun gladiateur m person
noun gland m
noun glaucome m mass
noun glissement_de_terrain m event
noun globe m
noun gloire f mass
noun gloussement m
noun glucide m
noun gluten m mass
noun gobelet m container
noun godasse f
noun goéland m animal
noun golf m mass
noun golfe m place
noun golfeur m +e person
noun gomme f
noun gondolier m +e person
noun gonflement m
noun gong m
noun gorge f body
noun gorgée f container
noun gorille m animal
noun gosse mf person
noun gourde f place
noun gourdin m place
noun gousse f
noun gousse_d'ail f pl=gousses_d'ail food
noun goût m mass
noun goûter m food
noun goûts_musicaux m plural
noun goutte f container
noun goutte_de_pluie f
noun gouvernement m mass
noun gouvernement_fédéral m
noun gouverneur m fem=gouverneure person
noun grâce f mass
noun grade m
noun graffiti m mass
noun grain m mass
noun grain_de_beauté m animal
noun graine f
noun graisse f mass substance
noun grammaire f mass
noun gramme m unit
noun gramophone m
noun grand_magasin m place
noun grand_maître m person
noun grand_singe m animal
noun grand-mère f pl=grands-mères person female
noun grand-parent m pl=grands-parents person
noun grand-père m pl=grands-pères person male
noun grande_personne f person
noun grande_roue f
noun grandes_vacances f plural event
noun grands-parents m plural person
noun grange f place
noun granit m mass substance
noun graphe m
noun graphique m
noun grappe f container
noun gras m mass substance
noun gratitude f mass
noun gratte-ciel m pl=gratte-ciel place
noun gravité f mass
noun Grec m fem=Grecque mass language
noun grec m mass language
noun greffe f
noun grêle f mass
noun grenade f
noun grenier m place
noun grenouille f animal
noun grève f event
noun gréviste mf person
noun griffe f body
noun gril m
noun grille f
noun grille-pain m pl=grille-pain
noun grillon m mass
noun grimace f
noun grimpeur m +e person
noun grippe f mass
noun grizzly m animal
noun grondement m
noun groom m person
noun gros m mass
noun gros_fumeur m fem=grosse_fumeuse person
noun gros_morceau m container
noun gros_plan m
noun gros_titre m
noun grossesse f mass
noun grossièreté f mass
noun grotte f place
noun groupe m
noun groupe_sanguin m
noun grue f
noun guacamole m mass
noun guêpe f animal
noun guérison f mass
noun guerre f mass event
noun guerre_civile f event mass
noun guerre_mondiale f event
noun guerre_nucléaire f mass event
noun guerrier m +e person
noun gueule f body
noun gueule_de_bois f
noun guichet m place
noun guichetier m +e person
noun guide mf person
noun guide_de_voyage m
noun guide_touristique mf person
noun guillemet m
noun guimauve f food
noun guitare f mass
noun guitariste mf person
noun gymnase m place
noun gymnaste mf person
noun habileté f mass
noun habillement m mass
noun habitant m +e person
noun habitant_du_coin m fem=habitante_du_coin person
noun habitat m place
noun habits m plural
noun habitude f mass
noun habitude_alimentaire f
noun habitué m +e person
noun hache f h
noun hachette f h
noun hacker m h person
noun haie f h
noun haiku m
noun haïku m h
noun haine f h mass
noun haleine f mass
noun hall m h place
noun hallucination f
noun halte f h
noun hamac m h
noun hamburger m h food
noun hameçon m
noun hamster m h animal
noun hanche f h body
noun handball m h mass
noun handicap m h
noun hangar m h place
noun harcèlement m h mass
noun hareng m h animal
noun haricot m h food
noun harmonica m
noun harmonie f mass
noun harnais m h
noun harpe f h
noun hasard m h mass
noun hâte f h
noun hausse f h
noun hausse_d'impôts f h pl=hausses_d'impôts
noun haut m h
noun haut-parleur m h person
noun hautbois m h
noun hauteur f h mass
noun havre m h place
noun hayon m h
noun hébergement m mass
noun hébétude f
noun hébreu m mass language
noun hélice f
noun hélicoptère m vehicle
noun hélium m mass substance
noun hémisphère m place
noun hémorragie f mass
noun herbe f mass substance
noun herbe_à_chat f mass
noun herbe_aromatique f
noun hérédité f mass
noun hérétique mf person
noun hérisson m h animal
noun héritage m mass
noun héritier m +e person
noun héroïne f mass substance
noun héros m h person
noun hésitation f mass
noun heure f mass duration
noun heure_de_la_sortie f mass
noun heure_de_pointe f mass
noun heure_du_coucher f mass
noun heure_du_déjeuner f mass daytime
noun heures_de_travail f plural
noun heures_supplémentaires f plural
noun hexagone m
noun hibou m h pl=hiboux animal
noun hic m h
noun hiérarchie f h
noun hippie mf h person
noun hippopotame m animal
noun hirondelle f animal
noun histoire f
noun histoire_d'amour f pl=histoires_d'amour mass
noun histoire_du_soir f
noun histoires f plural
noun historien m +e person
noun historique m mass
noun hiver m mass season
noun hobby m h
noun hochement_de_tête m h
noun hochet m h
noun hockey m h mass
noun hockey_sur_glace m h mass
noun Hollandais m h person
noun homard m h mass animal
noun homicide_involontaire m mass
noun homme m person male
noun homme_armé m person
noun homme_au_foyer m person male
noun homme_d'affaires m pl=hommes_d'affaires person male
noun homme_d'État m pl=hommes_d'État person male
noun homme_politique m fem=femme_politique person
noun homosexualité f mass
noun Hongrois m h +e mass language
noun hongrois m h mass language
noun honnêteté f mass
noun honneur m mass
noun honoraires m plural
noun honte f h mass
noun hôpital m mass place
noun hoquet m h
noun horaire m
noun horaires_de_travail m plural
noun horizon m
noun horloge f
noun hormone f
noun horodateur m
noun horoscope m
noun horreur f mass
noun hors-d'œuvre m h pl=hors-d'œuvre food
noun hors-la-loi mf h pl=hors-la-loi person
noun hospitalité f mass
noun hostilité f mass
noun hot-dog m h
noun hôte mf person
noun hôtel m place
noun hôtel_cinq_étoiles m pl=hôtels_cinq_étoiles place
noun hôtel_de_ville m place mass
noun hôtesse f person
noun hôtesse_de_l'air f person female
noun housse f h
noun houx m h mass
noun huile f mass substance
noun huile_d'olive f pl=huiles_d'olive mass food
noun huître f animal
noun hula m h mass
noun hula-hoop m h
noun humain m +e person
noun humanité f mass
noun humeur f
noun humidité f mass
noun humilité f mass
noun humoriste mf person
noun humour m mass
noun hurlement m h
noun hutte f h place
noun hybride m
noun hydrogène m mass substance
noun hygiène f mass
noun hymne m
noun hymne_national m
noun hypertension f mass
noun hypocrisie f mass
noun hypocrite mf person
noun hypothèque f
noun hypothermie f mass
noun hypothèse f with_clause
noun IA f pl=IA mass
noun iceberg m
noun icône f
noun idéal m
noun idée f with_clause
noun identifiant m mass
noun identification f mass
noun identité f
noun idiot m +e person
noun idiotie f mass
noun idole f
noun ignorance f mass
noun île f place
noun illusion f
noun illusion_d'optique f pl=illusions_d'optique
noun illustration f
noun image f
noun images f plural
noun imagination f mass
noun imbécile mf person
noun IMC m pl=IMC
noun imitation f mass
noun immeuble m place
noun immigrant m +e person
noun immigration f mass
noun immigré m +e person
noun immobilier m mass
noun immortalité f mass
noun immunité f mass
noun impact m mass
noun impasse f place
noun impatience f mass
noun imperméable m
noun implication f
noun impolitesse f mass
noun importance f mass
noun importation f
noun impossibilité f
noun imposteur m person
noun impôt m mass
noun impôt_sur_le_revenu m
noun impression f mass with_clause
noun imprimante f
noun imprudence f mass
noun impudence f mass
noun impuissance f mass
noun impulsion f
noun inattention f mass
noun inauguration f
noun Inca mf person
noun incapacité f
noun incendie m mass
noun incendie_criminel m mass
noun incendie_de_forêt m event
noun incertitude f mass
noun incident m event
noun inclinaison f
noun inclusion f mass
noun incompétence f mass
noun incompréhension f
noun inconfort m
noun inconnu m +e person
noun inconvénient m
noun incrédulité f mass
noun indemnisation f mass
noun indépendance f mass
noun index m
noun indicatif m
noun indication f
noun indications f plural
noun indice m
noun Indien m +e person
noun indigène mf person
noun indignation f mass
noun indiscrétion f
noun individu m person
noun Indonésien m +e mass language
noun indonésien m mass language
noun indulgence f mass
noun industrialisation f mass
noun industrie f mass
noun industrie_automobile f
noun ineptie f mass
noun infarctus m event
noun infection f mass
noun infériorité f mass
noun infidélité f mass
noun infirmier m person
noun infirmière f person
noun inflammation f
noun inflation f mass
noun influence f mass
noun info f mass
noun information f mass
noun informatique f mass
noun infos f plural
noun infraction f mass
noun infrastructure f mass
noun ingénierie f mass
noun ingénieur m fem=ingénieure person
noun ingrédient m
noun inimitié f mass
noun initiale f
noun initiative f mass
noun injection f
noun injure f
noun injustice f mass
noun innocence f mass
noun innovation f mass
noun inondation f event
noun inquiétude f
noun insatisfaction f mass
noun inscription f mass
noun insecte m animal
noun insécurité f
noun insigne m
noun insistance f mass
noun insolence f mass
noun insomnie f mass
noun insouciance f mass
noun inspecteur m +e person
noun inspection f mass
noun inspiration f mass
noun installation f place
noun instance f
noun instant m duration
noun instantané m
noun instinct m mass
noun institut m place
noun instituteur m +e person
noun institution f
noun instructeur m +e person
noun instruction f mass
noun instructions f plural
noun instrument m
noun instrument_de_musique m
noun insuffisance f
noun insulaire mf person
noun insulte f
noun intégration f mass
noun intégrité f mass
noun intellectuel m fem=intellectuelle person
noun intelligence f mass
noun intello mf person
noun intensité f mass
noun intention f
noun interaction f mass
noun interdiction f
noun intérêt m mass
noun interface f
noun intérieur m
noun internat m place
noun Internet m mass
noun internet m mass
noun interphone m
noun interprétation f mass
noun interprète mf person
noun interrogatoire m
noun interrupteur m
noun interruption f mass
noun intersection f place
noun intervalle m
noun intervenant m +e person
noun intervention f mass
noun interview f event
noun intestin m body
noun intimidation f mass
noun intimité f mass
noun intoxication f
noun intoxication_alimentaire f mass
noun intrigue f
noun introduction f
noun intrus m +e person
noun intuition f
noun invasion f event
noun inventeur m fem=inventrice person
noun invention f
noun inverse m
noun investigation f mass
noun investissement m mass
noun investisseur m +e person
noun investiture f
noun invitation f
noun invité m +e person
noun iPad m
noun iPhone m
noun iPod m
noun irlandais m mass language
noun irritation f mass
noun islandais m mass language
noun issue f
noun issue_de_secours f
noun Italien m +e mass language
noun italien m mass language
noun itinéraire m
noun ivoire m mass substance
noun ivresse f mass
noun ivrogne mf person
noun jalon m
noun jalousie f mass
noun jambe f body
noun jambe_artificielle f
noun jambon m mass food
noun jante f
noun janvier m month
noun japonais m mass language
noun jardin m place
noun jardin_d'enfants m pl=jardins_d'enfants mass place
noun jardin_de_devant m place
noun jardinage m mass
noun jardinier m +e person
noun jargon m mass
noun jasmin m mass
noun jauge f
noun jaune_d'œuf m pl=jaunes_d'œuf mass food
noun jazz m mass
noun je-sais-tout mf pl=je-sais-tout person
noun jean m
noun jeep f vehicle
noun jérémiades f plural
noun jet m vehicle
noun jet_de_pierre m
noun jetée f place
noun jeton m
noun jeu m event
noun jeu_d'acteur m pl=jeux_d'acteur mass
noun jeu_d'enfant m pl=jeux_d'enfant
noun jeu_de_cartes m place mass
noun jeu_de_dames m mass
noun jeu_de_données m
noun jeu_de_mots m
noun jeu_vidéo m pl=jeux_vidéo
noun jeudi m day
noun jeune mf mass
noun jeune_fille f person female
noun jeune_marié m fem=jeune_mariée person
noun jeunesse f mass
noun jeux_d'argent m plural
noun Jeux_olympiques m plural event
noun jingle m
noun job m
noun jogging m mass
noun joie f mass
noun joint m body
noun jointure f body
noun joker m
noun jonction f place
noun jongleur m +e person
noun jonquille f
noun joue f body
noun jouet m
noun joueur m +e person
noun joueur_de_cornemuse m person
noun jour m duration
noun jour_de_chance m
noun jour_de_congé m
noun jour_de_paie m mass
noun jour_de_pluie m
noun jour_de_repos m
noun jour_de_semaine m
noun jour_férié m mass event
noun jour_ouvrable m
noun journal m mass substance
noun journal_du_soir m mass
noun journal_intime m
noun journaliste mf person
noun journée f duration
noun journée_de_congé f
noun journée_de_travail f
noun journée_pluvieuse f
noun joyau m
noun joystick m
noun judas m
noun judo m mass
noun juge mf person
noun jugement m mass
noun Juif m +e person
noun juif m +e person
noun juillet m month
noun juin m month
noun juke-box m
noun jumeau m fem=jumelle person
noun jumelles f plural
noun jungle f place
noun junior mf person
noun jupe f
noun juré m +e person
noun juriste mf person
noun juron m
noun jury m
noun jus m mass food
noun jus_d'orange m pl=jus_d'orange mass food
noun jus_de_viande m mass food
noun justice f mass
noun K.-O. m pl=K.-O.
noun kabuki m mass
noun Kabyle mf mass language
noun kabyle m mass language
noun kamikaze mf person
noun kangourou m animal
noun kanji m
noun karaoké m mass
noun karaté m mass
noun karma m mass
noun kayak m vehicle
noun ketchup m mass food
noun kidnappeur m +e person
noun kilo m unit
noun kilogramme m unit
noun kilomètre m unit
noun kilomètre_carré m unit
noun kilt m
noun kimono m
noun kiosque m place
noun kit m
noun kiwi m
noun klaxon m
noun kleptomane mf person
noun klingon m mass language
noun koala m animal
noun krach m event
noun kung-fu m mass
noun kurde m mass language
noun label m
noun labeur m mass
noun labo m place
noun laboratoire m place
noun labyrinthe m place
noun lac m place
noun lacet m
noun lâche mf person
noun lâcheté f mass
noun lactose m mass substance
noun lacune f
noun lagune f
noun laine f mass substance
noun laisse f
noun laissez-passer m pl=laissez-passer
noun lait m mass food
noun lait_écrémé m mass food
noun laiterie f place
noun laiton m mass substance
noun laitue f mass food
noun lama m animal
noun lambeau m
noun lame f
noun lame_de_parquet f
noun lame_de_rasoir f
noun lampadaire m
noun lampe f
noun lampe_de_poche f
noun lampe_torche f
noun lampée f container
noun lance f
noun lancement m event
noun lancer m
noun lanceur m +e person
noun langage m
noun langage_de_programmation m
noun langue f
noun langue_des_signes f pl=langues_des_signes mass
noun langue_étrangère f
noun langue_maternelle f
noun langue_natale f
noun langue_officielle f
noun lanterne f
noun lapin m animal
noun lapsus m
noun lard m mass food
noun large_sourire m
noun largeur f mass
noun larme f
noun larve f animal
noun lasagnes f plural food
noun laser m
noun latex m mass substance
noun latin m mass language
noun laurier m
noun lavabo m
noun lavage_de_cerveau m mass
noun lavande f mass
noun lave f mass substance
noun lave-linge m pl=lave-linge
noun lave-vaisselle m pl=lave-vaisselle
noun leader m person
noun leadership m mass
noun leçon f event
noun leçon_de_conduite f
noun leçon_de_piano f
noun lecteur m event
noun lecture f
noun légende f mass
noun législateur m +e person
noun législation f mass
noun légitime_défense f mass
noun légume m food
noun légumes m plural food
noun lentille f
noun lentille_de_contact f
noun léopard m animal
noun lésion f mass
noun lessive f mass
noun lettre f
noun lettre_d'adieu f pl=lettres_d'adieu
noun lettre_majuscule f
noun leucémie f mass
noun leurre m
noun lève-tôt mf pl=lève-tôt person
noun lever_de_soleil m mass event
noun lever_du_jour m mass
noun lever_du_soleil m mass event
noun levier m
noun lèvre f body
noun levure f mass food
noun levure_chimique f mass food
noun lézard m animal
noun liaison f
noun liasse f container
noun libellule f animal
noun libéral m +e person
noun libération f
noun liberté f mass
noun liberté_conditionnelle f mass
noun liberté_d'expression f pl=libertés_d'expression mass
noun liberté_de_culte f mass
noun liberté_de_religion f mass
noun librairie f place
noun librairie_d'occasion f pl=librairies_d'occasion place
noun licence f
noun licenciement m
noun licorne f animal
noun liège m mass
noun lien m
noun lierre m mass
noun lieu m place
noun lieu_de_l'accident m place
noun lieu_de_naissance m place
noun lieu_du_crime m place
noun lièvre m animal
noun ligne f
noun ligue f
noun limace f animal
noun lime f
noun limitation f
noun limitation_de_vitesse f
noun limite f
noun limite_de_vitesse f
noun limonade f mass food
noun lin m mass substance
noun linge m mass
noun linguiste mf person
noun linguistique f mass
noun lion m animal
noun lionne f animal
noun liqueur f
noun liquidation f event
noun liquide m mass
noun lisière f
noun liste f
noun liste_d'attente f pl=listes_d'attente
noun liste_de_choses_à_faire f
noun liste_de_courses f
noun liste_de_tâches f
noun liste_déroulante f
noun lit m mass
noun lit_de_bébé m
noun lit_de_mort m
noun lit_superposé m
noun literie f mass
noun litière f mass
noun litige m mass
noun litre m unit
noun littérature f mass
noun littoral m place
noun livraison f mass
noun livre m
noun livre_audio m pl=livres_audio
noun livre_d'histoire m pl=livres_d'histoire
noun livre_de_cuisine m
noun livre_de_poche m
noun livre_pour_enfants m
noun livre_préféré m
noun livret m
noun lobby m place
noun lobe_de_l'oreille m body
noun localisation f
noun locataire mf person
noun location f
noun locomotive f vehicle
noun locuteur m +e person
noun locuteur_natif m fem=locutrice_native person
noun locuteur_non_natif m pl=locuteurs_non_natifs person
noun locution f
noun loge f place
noun logement m mass
noun logiciel m mass
noun logique f mass
noun loi f mass
noun loi_de_la_nature f
noun loi_martiale f mass
noun loisir m
noun longueur f mass
noun longueur_d'onde f pl=longueurs_d'onde
noun look m
noun lot m container
noun loterie f
noun lotion f mass substance
noun loto m
noun lotus m
noun louange f mass
noun loup m animal
noun loup-garou m pl=loups-garous
noun loupe f
noun loutre f animal
noun loyauté f mass
noun loyer m mass
noun lubie f
noun lucarne f
noun luciole f animal
noun lueur f
noun lueur_des_bougies f pl=lueurs_des_bougies mass
noun luge f vehicle
noun lumière f mass
noun lumière_du_jour f mass
noun lumière_du_soleil f mass
noun luminosité f mass
noun lundi m day
noun Lune f
noun lune f
noun lune_de_miel f event
noun lunettes f plural
noun lunettes_de_lecture f plural
noun lunettes_de_protection f plural
noun lunettes_de_soleil f plural
noun lustre m
noun lutte f event
noun lutteur m +e person
noun luxe m mass
noun lycée m place mass
noun lycéen m +e person
noun M. m pl=MM. person male
noun machin m
noun machine f
noun machine_à_coudre f
noun machine_à_écrire f
noun machine_à_laver f
noun machinerie f mass
noun machines f plural
noun mâchoire f body
noun maçon m person
noun madame f pl=mesdames person female
noun mademoiselle f pl=mesdemoiselles person female
noun mafia f
noun magasin m place
noun magazine m
noun magicien m +e person
noun magie f mass
noun magnétisme m mass
noun magnétophone m
noun magnétoscope m
noun magnitude f mass
noun mah-jong m mass
noun mai m month
noun mail m mass
noun maille f
noun maillon m
noun maillot m
noun maillot_de_bain m
noun maillot_de_corps m
noun main f body
noun main-d'œuvre f pl=mains-d'œuvre mass
noun maintenance f mass
noun maire mf person
noun mairie f place mass
noun maïs m mass food
noun maison f place mass
noun maison_d'édition f pl=maisons_d'édition person
noun maison_de_retraite f place
noun maison_hantée f place
noun maître m person
noun maître_chanteur m person
noun maître-nageur m pl=maîtres-nageurs person
noun maîtresse f person
noun maîtrise f mass
noun maîtrise_de_soi f mass
noun majordome m person
noun majorité f
noun majuscule f
noun mal m mass
noun mal_d'estomac m pl=maux_d'estomac
noun mal_d'oreille m pl=maux_d'oreille mass
noun mal_de_crâne m
noun mal_de_dents m mass
noun mal_de_dos m mass
noun mal_de_gorge m
noun mal_de_tête m
noun mal_de_ventre m
noun mal_du_pays m mass
noun malade mf person
noun maladie f mass
noun maladie_mentale f
noun maladresse f mass
noun malaria f mass
noun malbouffe f mass food
noun malchance f mass
noun mâle m
noun malédiction f
noun malentendu m
noun malfaiteur m person
noun malheur m mass
noun malle f
noun mallette f
noun malnutrition f mass
noun maltraitance f mass
noun malveillance f mass
noun maman f person female
noun mamelon m
noun mamie f person female
noun mammifère m animal
noun manager m person
noun manche m
noun manchette f
noun manchot m animal
noun mandarin m mass language
noun mandarine f food
noun mandat m
noun mandat_de_perquisition m
noun mandoline f
noun manège m
noun manette f
noun manga m mass
noun mangeur m +e person
noun mangue f food
noun maniaque mf person
noun manière f with_clause
noun manière_de_penser f
noun manières f plural
noun manifestant m +e person
noun manifestation f mass event
noun manipulation f mass
noun mannequin m
noun manoir m place
noun manque m mass
noun manque_de_respect m mass
noun manteau m
noun manteau_de_fourrure m
noun manucure f
noun manuel m
noun manuel_scolaire m
noun manuscrit m
noun manœuvre f
noun mappemonde f
noun maquette f
noun maquillage m mass
noun marais m place
noun marasme m
noun marathi m mass language
noun marathon m event
noun marbre m mass substance
noun marchand m +e person
noun marchandise f mass
noun marchandises f plural
noun marche f event
noun marché m
noun marche_arrière f pl=marches_arrière
noun marché_aux_puces m pl=marchés_aux_puces place
noun marché_boursier m place
noun marcheur m +e person
noun mardi m day
noun mare f place
noun marécage m place
noun maréchal m person
noun marée f
noun marée_basse f mass
noun marée_haute f mass
noun margarine f mass food
noun marge f
noun marguerite f
noun mari m person male
noun mariage m event
noun marié m person male
noun mariée f person female
noun marijuana f mass substance
noun marin m person
noun marine f
noun marionnette f
noun marketing m mass
noun marmelade f mass food
noun marmite f container
noun marmotte f animal
noun marque f
noun marque_déposée f
noun marque-page m
noun marraine f person female
noun marron m food
noun mars m month
noun marteau m
noun Martien m +e person
noun martini m food
noun masculinité f mass
noun masque m
noun massage m
noun masse f mass
noun masse_salariale f
noun massue f place
noun mât m
noun match m event
noun match_de_barrage m event
noun match_nul m
noun matelas m
noun matelot m person
noun matériau m mass substance
noun matériel m mass substance
noun maternelle f mass place
noun mathématicien m +e person
noun mathématiques f plural
noun maths f plural
noun matière f mass
noun matière_première f
noun matière_principale f
noun matin m daytime
noun matinée f daytime
noun matou m animal
noun matrice f
noun maturité f mass
noun mauvaise_herbe f mass
noun mauviette f person
noun maximum m
noun mayonnaise f mass food
noun mazout m mass substance
noun mec m person male
noun mécanicien m +e person
noun mécanique f mass
noun mécanisme m
noun méchanceté f mass
noun méchant m +e person
noun mèche f
noun mécontentement m mass
noun médaille f
noun médaillon m
noun médecin mf person
noun médecin_de_famille mf person
noun médecin_légiste mf person
noun médecin_traitant m person
noun médecine f mass substance
noun média m
noun médias m plural
noun médicament m mass substance
noun médicaments m plural
noun méditation f mass
noun médium mf person
noun méduse f animal
noun méfiance f mass
noun mégot m
noun mélange m
noun mélodie f
noun melon m food
noun membre m person
noun membre_de_la_famille m
noun membre_du_Congrès m person
noun mémé f person female
noun mémoire f mass
noun mémorial m place
noun mémorisation f mass
noun menace f
noun ménage m
noun ménagère f person female
noun mendiant m +e person
noun meneur m +e person
noun menotte f
noun mensonge m
noun mentalité f
noun menteur m +e person
noun menthe f mass food
noun menton m body
noun mentor m person
noun menu m
noun menu_déroulant m
noun menuisier m +e person
noun mépris m mass
noun mer f mass place
noun mercredi m day
noun mercure m mass substance
noun merde f mass
noun mère f person female
noun mérite m mass
noun merle m animal
noun merveille f
noun mésaventure f
noun message m
noun messager m +e person
noun messe f mass
noun mesure f
noun métabolisme m
noun métal m mass substance
noun météo f mass
noun météore m
noun météoroïde m
noun météorologue mf person
noun méthane m mass substance
noun méthode f
noun métier m
noun mètre m unit
noun mètre_carré m unit
noun métro m vehicle
noun mets m food
noun mets_délicat m
noun meuble m
noun meubles m plural
noun meunier m +e person
noun meurtre m mass event
noun meurtrier m +e person
noun meute f container
noun Mexicain m +e person
noun mi-temps f
noun miche f container
noun micro m
noun micro-ondes m
noun microbe m
noun microbrasserie f place
noun microphone m
noun microscope m
noun midi m mass daytime
noun miel m mass food
noun miette f
noun miette_de_pain f food
noun mignon m +e person
noun migraine f mass
noun migration f mass
noun mile m unit
noun milice f
noun milieu m
noun militaire mf person
noun militant m +e person
noun milk-shake m food
noun mille m unit
noun mille-pattes m animal
noun milliard m
noun milliardaire mf person
noun millier m
noun millimètre m unit
noun million m
noun millionnaire mf person
noun milliseconde f duration
noun mine f place
noun mine_terrestre f
noun minéral m
noun mineur m fem=mineure person
noun miniature f
noun minijupe f
noun minimum m
noun ministre mf person
noun ministre_des_Affaires_étrangères mf pl=ministres_des_Affaires_étrangères person
noun minorité f
noun minou m animal
noun minuit m mass daytime
noun minute f duration
noun minuteur m
noun miracle m
noun mirage m
noun miroir m
noun mise_à_jour f
noun mise_à_niveau f
noun mise_au_point f mass
noun mise_en_garde f mass
noun mise_en_page f
noun misère f mass
noun miséricorde f mass
noun miso m mass food
noun missile m
noun mission f
noun missionnaire mf person
noun mite f animal
noun mitrailleuse f
noun mixeur m
noun Mme f person female
noun mobile m
noun mobilier m mass
noun mode f mass
noun mode_d'emploi m pl=modes_d'emploi
noun mode_de_vie m
noun modèle m
noun modem m
noun modération f mass
noun modernisation f
noun modestie f mass
noun modification f mass
noun moine m person male
noun moineau m animal
noun mois m duration
noun moisissure f
noun moisson f
noun moitié f mass
noun molécule f
noun mollet m animal
noun môme mf person
noun moment m mass duration
noun moment_de_la_journée m
noun monarchie f
noun monastère m place
noun monde m place
noun moniteur m
noun moniteur_d'auto-école m pl=moniteurs_d'auto-école person
noun monnaie f mass
noun monocycle m vehicle
noun monopole m
noun monotonie f mass
noun monoxyde_de_carbone m mass substance
noun monsieur m pl=messieurs person male
noun monstre m
noun montagne f place
noun montagnes_russes f plural
noun montant m container
noun montée f
noun montgolfière f vehicle
noun monticule m
noun montre f
noun montre-bracelet f pl=montres-bracelets
noun monument m
noun moquerie f mass
noun moquette f
noun morale f
noun moralité f mass
noun morceau m container
noun morgue f
noun mormon m fem=mormone person
noun morsure f
noun mort f mass
noun mortel m fem=mortelle person
noun morveux m +e person
noun mosquée f place
noun mot m
noun mot_de_passe m
noun mot-vedette m pl=mots-vedettes
noun motard m +e person
noun motel m place
noun moteur m
noun moteur_de_recherche m
noun motif m mass
noun motion f mass
noun motivation f mass
noun moto f vehicle
noun motocyclette f vehicle
noun motocycliste mf person
noun mots_croisés m plural
noun mouche f animal
noun mouchoir m
noun mouette f animal
noun mouffette f animal
noun moufle f
noun moule m
noun moulin m place
noun moulin_à_paroles m person
noun moulin_à_vent m place
noun mousse f mass
noun mousson f
noun moustache f body
noun moustique m animal
noun moutarde f mass food
noun mouton m animal
noun mouton_de_poussière m
noun mouvement m
noun moyen m
noun Moyen_Âge m
noun moyen_de_pression m mass
noun moyen_de_transport m
noun moyenne f mass
noun moyeu m place
noun mucus m mass
noun muffin m food
noun mug m container
noun mule f animal
noun mulet m animal
noun multimillionnaire mf person
noun multiplication f
noun multitude f
noun munitions f plural
noun mur m
noun muraille f
noun mûre f food
noun murmure m
noun muscle m body mass
noun museau m
noun musée m place
noun muselière f
noun musicien m +e person
noun musique f mass
noun musique_folklorique f mass
noun musique_rock f pl=musiques_rock mass
noun musulman m +e person
noun mygale f animal
noun myrtille f food
noun mystère m
noun mythe m
noun mythologie f mass
noun nage f mass
noun nageur m +e person
noun nain m +e person
noun naissance f mass event
noun naissance_des_cheveux f pl=naissances_des_cheveux
noun nana f person female
noun nappe f
noun natation f mass
noun natif m +e person
noun nation f
noun nationaliste mf person
noun nationalité f mass
noun natte f
noun nature f mass
noun nature_sauvage f mass place
noun nausée f mass
noun navette f vehicle
noun navette_spatiale f vehicle
noun navigateur m
noun navigation f mass
noun navire m vehicle
noun navire_de_guerre m vehicle
noun nécessité f mass
noun nectarine f food
noun Néerlandais m person
noun néerlandais m mass language
noun négligence f mass
noun négociateur m +e person
noun négociation f mass
noun neige f mass substance
noun nem m food
noun néon m mass substance
noun nerf m body
noun nervosité f mass
noun nettoyage m
noun nettoyant m person
noun neurologue mf person
noun neutron m
noun neveu m person male
noun New-Yorkais m +e person
noun nez m body
noun nez_qui_coule m pl=nez_qui_coulent
noun niche f place
noun nichoir m
noun nickel m mass substance
noun nid m place
noun nid-de-poule m pl=nids-de-poule
noun nièce f person female
noun ninja m person
noun niveau m
noun niveau_de_l'eau m
noun niveau_de_la_mer m mass
noun niveau_de_vie m
noun noces f plural event
noun noeud m
noun noir m mass
noun noisette f food
noun noix f food
noun noix_de_coco f mass food
noun nom m
noun nom_d'utilisateur m pl=noms_d'utilisateur
noun nom_de_famille m
noun nom_de_jeune_fille m
noun nombre m
noun nombre_de_morts m
noun nombre_premier m
noun nombril m body
noun nomination f event
noun nominé m +e person
noun non m pl=non
noun non-fumeur m +e person
noun non-sens m mass
noun nonne f person female
noun nord m mass place
noun normalité f mass
noun norme f
noun Norvégien m +e mass language
noun norvégien m mass language
noun nostalgie f mass
noun note f
noun notification f
noun notion f
noun nouille f food
noun nounou f person female
noun nounours m
noun nourrice f person female
noun nourrisson m person
noun nourriture f mass food
noun nourriture_préférée f
noun nouveau_départ m
noun nouveau_venu m fem=nouvelle_venue person
noun nouvelle f mass with_clause
noun nouvelles f plural
noun novembre m month
noun novice mf person
noun noyade f mass
noun noyau m
noun noyer m food
noun nuage m
noun nuance f mass
noun nucléaire m mass
noun nuisance f
noun nuit f daytime
noun numéro m
noun numéro_de_sécurité_sociale m
noun numéro_de_série m
noun numéro_de_téléphone m
noun nuque f body
noun nutriment m
noun nutrition f mass
noun nutritionniste mf person
noun nœud m
noun oasis f place
noun obéissance f mass
noun obésité f mass
noun objectif m mass
noun objection f
noun objet m
noun objet_de_famille m
noun objets_de_valeur m plural
noun objets_trouvés m plural place
noun obligation f mass
noun obscénité f
noun obscurité f mass
noun obsèques f plural event
noun observateur m +e person
noun observation f mass
noun observation_des_oiseaux f pl=observations_des_oiseaux mass
noun obstacle m
noun obturateur m
noun obus m
noun occasion f mass
noun occupation f
noun occurrence f event
noun océan m place
noun océanographe mf person
noun octobre m month
noun oculiste mf person
noun odeur f
noun odorat m
noun offense f mass
noun offensive f
noun officier m person
noun offre f
noun offre_spéciale f
noun oie f animal
noun oignon m food
noun oiseau m animal
noun oiseau_chanteur m animal
noun oiseau_de_nuit m person
noun oisiveté f mass
noun oléoduc m
noun olive f food
noun ombre f mass
noun ombrelle f
noun omelette f food
noun once f unit
noun oncle m person male
noun onde f
noun ongle m
noun ongle_de_pied m body
noun ongle_du_pouce m
noun onglet m
noun opéra m mass
noun opérateur m +e person
noun opération f event mass
noun ophtalmologue mf person
noun opinion f mass with_clause
noun opium m mass substance
noun opportunité f mass
noun opposant m +e person
noun opposé m
noun opposition f mass
noun optimisme m mass
noun optimiste mf person
noun option f
noun or m mass substance
noun orage m event
noun orange f food
noun orateur m +e person
noun orbite f mass
noun orchestre m
noun orchidée f
noun ordi m
noun ordinateur m
noun ordinateur_de_bureau m
noun ordinateur_portable m
noun ordonnance f mass
noun ordre m mass
noun ordre_du_jour m
noun ordures f plural
noun oreille f body
noun oreiller m
noun organe m
noun organisateur m +e person
noun organisation f mass
noun organisme m
noun orge f mass food
noun orgelet m place
noun orgue m
noun orgueil m mass
noun orientation f
noun origami m mass
noun original m
noun origine f mass
noun orignal m animal
noun orphelin m +e person
noun orphelinat m place
noun orteil m body
noun orthographe f mass
noun oryctérope m animal
noun os m body
noun ostéoporose f mass
noun otage mf person
noun oubli m mass
noun ouest m mass place
noun oui m h pl=oui
noun ouï-dire m pl=ouï-dire mass
noun ouïe f event mass
noun ouragan m event
noun ourlet m
noun ours m animal
noun ours_blanc m animal
noun ours_en_peluche m
noun ours_polaire m animal
noun oursin m animal
noun outil m
noun ouverture f
noun ouvrage m mass
noun ouvre-boîte m
noun ouvrier m +e person
noun ouvrier_du_bâtiment m fem=ouvrière_du_bâtiment person
noun ovation f
noun overdose f
noun ovni m vehicle
noun oxygène m mass substance
noun ozone m mass substance
noun pacifiste mf person
noun pack_de_six m container
noun pagaie f
noun pagaille f
noun page f
noun page_web f pl=pages_web
noun paie f mass
noun paiement m mass
noun paillasson m
noun paille f mass
noun pain m mass food
noun pain_grillé m mass food
noun pair m person
noun paire f container
noun paix f mass
noun palais m place
noun Palestinien m +e person
noun palier m
noun palissade f
noun palmier m body
noun palpitation f
noun paludisme m mass
noun pamplemousse m food
noun pancarte f
noun panda m animal
noun pandémie f event
noun panel m
noun panier m container
noun panique f mass
noun panne f mass
noun panne_d'électricité f pl=pannes_d'électricité
noun panne_de_courant f event
noun panneau m
noun panneau_publicitaire m
noun panneau_solaire m
noun pansement m
noun pantalon m
noun pantoufle f
noun paon m animal
noun papa m person male
noun pape m person male
noun paperasse f mass
noun papeterie f mass
noun papi m person male
noun papier m mass substance
noun papier_cadeau m mass
noun papier_d'aluminium m pl=papiers_d'aluminium mass
noun papier_d'emballage m pl=papiers_d'emballage mass
noun papier_hygiénique m
noun papier_toilette m pl=papiers_toilette
noun papillon m animal
noun papillon_de_nuit m animal
noun paprika m mass food
noun papy m person male
noun paquebot m vehicle
noun pâquerette f
noun paquet m container
noun paquet_de_nerfs m
noun parabole f
noun parachute m
noun parachutisme m mass
noun parade f event
noun paradis m place mass
noun paradis_fiscal m place
noun paradoxe m
noun paragraphe m
noun parallèle m
noun paralysie f mass
noun paramètre m
noun parapente m
noun parapentiste mf
noun parapluie m
noun parasite m
noun parasol m
noun parc m place
noun parc_à_thème m place
noun parc_d'attractions m pl=parcs_d'attractions place
noun parc_national m place
noun parcelle f
noun parchemin m
noun parcmètre m
noun parcours m
noun parcours_de_golf m place
noun pardessus m
noun pardon m mass
noun pare-brise m pl=pare-brise
noun pare-chocs m
noun parent m person
noun parenté f mass
noun parenthèse f
noun parents m plural person
noun parents_d'accueil m plural person
noun paresse f mass
noun paresseux m animal
noun parfum m mass
noun pari m
noun parjure m mass
noun parking m place
noun parlement m mass
noun parleur m +e person
noun paroi f
noun paroisse f place
noun parole f
noun parole_d'honneur f pl=paroles_d'honneur
noun paroles f plural
noun parrain m person
noun part f mass
noun part_de_gâteau f
noun partenaire mf person
noun partenariat m mass
noun parterre_de_fleurs m
noun parti m event
noun parti_pris m mass
noun participant m +e person
noun participation f mass
noun participe m
noun particule f
noun particulier m person
noun partie f event
noun partiel m event
noun partisan m +e person
noun partition f
noun pas m
noun passage m
noun passage_piéton m place
noun passager m +e person
noun passant m +e person
noun passe f
noun passé m
noun passe-partout m pl=passe-partout
noun passe-temps m
noun passeport m
noun passerelle f place
noun passion f mass
noun passionné_de_photo m fem=passionnée_de_photo person
noun pastèque f mass food
noun pasteur m person
noun patate f food
noun patate_douce f food
noun pâte f mass food
noun pâté_de_maisons m
noun pâtes f plural food
noun patience f mass
noun patient m +e person
noun patin m
noun patin_à_roulettes m
noun patinage m mass
noun patinage_artistique m mass
noun patineur m +e person
noun patinoire f place
noun pâtisserie f mass
noun patrie f place
noun patrimoine m mass
noun patriote mf person
noun patriotisme m mass
noun patron m +e person
noun patronyme m
noun patrouille f mass
noun patte f body
noun pâturage m place
noun paume f body
noun paupière f body
noun pause f event
noun pause_déjeuner f pl=pauses_déjeuner event
noun pauvreté f mass
noun pavillon m place
noun paye f mass
noun pays m place
noun pays_en_développement m place
noun pays_en_voie_de_développement m place
noun pays_enclavé m place
noun pays_voisin m place
noun paysage m mass
noun paysan m fem=paysanne person
noun PC m pl=PC
noun PDG mf pl=PDG person
noun péage m
noun peau f body mass
noun peau_de_banane f
noun péché m mass
noun pêche f mass
noun pécheur m fem=pécheresse person
noun pêcheur m person
noun pédale f
noun pègre f
noun peigne m
noun peignoir m
noun peine f
noun peine_capitale f mass
noun peine_de_mort f
noun peine_de_prison f
noun peintre mf person
noun peinture f mass substance
noun pèlerin m person
noun pélican m animal
noun pelle f
noun pelleteuse f vehicle
noun pellicule f mass
noun pelouse f place
noun peluche f
noun pelure f
noun pénalité f
noun penalty m
noun pendaison_de_crémaillère f event
noun penderie f
noun pendule f
noun péniche f vehicle
noun pénicilline f mass substance
noun péninsule f place
noun pénis m body
noun penny m unit
noun pensée f mass with_clause
noun penseur m +e person
noun pension f
noun pensionnat m place
noun pente f
noun pénurie f
noun pépé m person male
noun pépin m
noun pépinière f place
noun pépite f
noun perception f mass
noun perceuse f
noun perche f
noun perdant m +e person
noun père m person male
noun perfection f mass
noun perfectionniste mf person
noun performance f event mass
noun péril m mass
noun période f duration
noun période_d'essai f pl=périodes_d'essai mass
noun période_de_Noël f
noun périphérie f place
noun périphérique m
noun périple m event
noun perle f
noun permis m
noun permis_de_conduire m
noun permission f mass
noun perquisition f
noun perroquet m animal
noun perruque f
noun persévérance f mass
noun persil m mass food
noun persistance f mass
noun personnage m
noun personnage_principal m person
noun personnalité f
noun personne f person
noun personne_âgée f person
noun personnel m
noun personnes f plural person
noun perspective f mass
noun perspicacité f mass
noun perte f mass
noun perte_de_temps f
noun pesanteur f mass
noun peso m unit
noun pessimisme m mass
noun pessimiste mf person
noun peste f
noun pétale m
noun petit m animal
noun petit_ami m person male
noun petit_boulot m
noun petit_cochon m animal
noun petit_copain m person male
noun petit_déjeuner m mass food
noun petit_pain m food
noun petit_pois m food
noun petit_somme m
noun petit-déjeuner m pl=petits-déjeuners mass food
noun petit-enfant m pl=petits-enfants person
noun petit-fils m pl=petits-fils person male
noun petite_amie f person female
noun petite_copine f person female
noun petite-fille f pl=petites-filles person female
noun pétition f
noun pétrin m mass
noun pétrole m mass substance
noun pétrole_brut m mass substance
noun pétrolier m vehicle
noun peuple m person
noun peur f mass with_clause
noun peur_de_la_mort f mass
noun peur_du_vide f mass
noun phare m
noun pharmacie f place
noun pharmacien m +e
noun phase f
noun phénomène m
noun philatéliste mf person
noun philosophe mf person
noun philosophie f mass
noun phoque m animal
noun photo f
noun photocopieuse f
noun photographe mf person
noun photographie f
noun photographie_aérienne f
noun phrase f
noun physicien m +e person
noun physique m
noun physique_quantique f mass
noun pianiste mf person
noun piano m mass
noun piano_à_queue m
noun pic m
noun pichenette f
noun pichet m container
noun pick-up m pl=pick-up vehicle
noun pickpocket m person
noun pièce f place mass
noun pièce_à_conviction f
noun pièce_d'à_côté f pl=pièces_d'à_côté place
noun pièce_d'identité f pl=pièces_d'identité mass
noun pièce_de_cinq_cents f mass substance
noun pièce_de_dix_cents f
noun pièce_de_monnaie f
noun pièce_de_rechange f
noun pièce_de_théâtre f event
noun pièce_détachée f
noun pièce_jointe f
noun pièce_voisine f place
noun pied m body
noun pied_de_page m
noun pied-de-biche m pl=pieds-de-biche
noun piège m
noun piercing m
noun pierre f mass substance
noun pierre_précieuse f
noun piéton m +e person
noun pieu m
noun pieux_mensonge m
noun pigeon m animal
noun pile f
noun pilier m
noun pilon m
noun pilote mf person
noun pilule f
noun piment m
noun pin m
noun pinaillage m mass
noun pinailleur m +e person
noun pince f
noun pinceau m
noun pincée f container
noun pincement m
noun ping-pong m mass
noun pingouin m animal
noun pinte f container
noun pion m
noun pionnier m +e person
noun pipe f
noun pipeline m
noun pipi m mass substance
noun pique m
noun pique-nique m event
noun piqûre f
noun piqûre_de_moustique f
noun pirate mf person
noun pirate_informatique mf person
noun piscine f place
noun piscine_couverte f place
noun piscine_extérieure f place
noun piste f mass
noun piste_de_danse f
noun pistolet m
noun pistolet_à_eau m
noun pitié f mass
noun pizza f mass food
noun pizzeria f place
noun placard m
noun place f place mass
noun place_côté_fenêtre f pl=places_côté_fenêtre
noun place_de_parking f place
noun place_de_stationnement f place
noun placebo m
noun placement m mass
noun plafond m
noun plage f place
noun plagiat m mass
noun plaidoyer m
noun plaie f
noun plaine f place
noun plainte f
noun plaisanterie f
noun plaisir m mass
noun plan m
noun planche f
noun planche_à_découper f
noun planche_à_dessin f
noun planche_à_roulettes f
noun planche_à_voile f mass
noun planche_de_surf f
noun plancher m place
noun planétarium m place
noun planète f place
noun planification f mass
noun planning m
noun planque f place
noun plante f
noun plaque f container
noun plaque_d'immatriculation f pl=plaques_d'immatriculation
noun plaque_tournante f place
noun plastique m mass substance
noun plat m food
noun plat_à_emporter m mass food
noun plat_de_résistance m food
noun plat_préféré m
noun plat_principal m food
noun plate-forme f pl=plates-formes place
noun plateau m
noun plateforme f place
noun plateforme_pétrolière f place
noun platine m mass substance
noun plâtre m
noun pleine_lune f
noun pleine_vitesse f mass
noun pleurnichard m +e person
noun pli m
noun plomb m mass
noun plombage m
noun plombier m +e person
noun plongée f mass
noun plongée_sous-marine f mass
noun plongeur m +e person
noun plongeur_sous-marin m fem=plongeuse_sous-marine person
noun pluie f mass
noun plume f
noun pluriel m
noun plutonium m mass substance
noun pneu m pl=pneus
noun pneu_à_plat m pl=pneus_à_plat
noun pneu_crevé m pl=pneus_crevés
noun pneumonie f mass
noun poche f
noun podcast m
noun poêle m
noun poêle_à_frire f container
noun poème m
noun poésie f mass
noun poète mf person
noun pognon m mass
noun poids m mass
noun poignard m
noun poigne f
noun poignée f
noun poignée_de_porte f
noun poignet m body
noun poil m mass body
noun poing m body
noun point m
noun point_d'interrogation m pl=points_d'interrogation
noun point_de_repère m
noun point_de_suture m
noun point_de_vente m
noun point_de_vue m
noun point_faible m
noun pointe f
noun pointure f mass
noun poire f food
noun poirier m
noun pois m food
noun poison m mass substance
noun poisse f mass
noun poisson m mass animal
noun poisson_rouge m animal
noun poitrine f body
noun poivre m mass food
noun poivron m mass food
noun poker m mass
noun polar m
noun pôle m
noun polémique f mass
noun police f person
noun police_de_caractères f
noun policier m person male
noun polio f mass
noun politesse f mass
noun politicien m +e person
noun politique f mass
noun politique_étrangère f mass
noun polka f
noun pollution f mass
noun pollution_atmosphérique f mass
noun pollution_de_l'air f mass
noun polo m mass
noun Polonais m +e person
noun polonais m mass language
noun poltron m +e person
noun polyglotte mf person
noun pom-pom_girl f pl=pom-pom_girls person
noun pommade f
noun pomme f food
noun pomme_de_terre f food
noun pomme_de_terre_sautée f pl=pommes_de_terre_sautées food
noun pommier m
noun pompe f
noun pompier m +e person
noun pompiers m plural
noun ponctualité f mass
noun ponctuation f mass
noun poney m animal
noun pont m place
noun pontage m
noun pop f mass
noun pop-corn m pl=pop-corn mass food
noun popcorn m mass food
noun popularité f mass
noun population f
noun porc m animal
noun porc-épic m pl=porcs-épics animal
noun porcelaine f mass substance
noun porche m place
noun porcherie f place
noun porno m mass
noun porridge m mass food
noun port m place mass
noun portable m
noun portail m
noun porte f
noun porte_arrière f pl=portes_arrière
noun porte_d'entrée f pl=portes_d'entrée
noun porte_de_derrière f
noun porte_tournante f
noun porte-documents m
noun porte-monnaie m pl=porte-monnaie
noun porte-parole mf pl=porte-parole person
noun portée f mass
noun portée_de_voix f mass
noun portefeuille m
noun porteur m +e person
noun portière f
noun portion f container
noun portrait m
noun portrait_craché m
noun portugais m mass language
noun pose f
noun position f
noun possession f mass
noun possibilité f with_clause
noun poste m
noun poste_aérienne f mass
noun poste_de_police m place
noun poste_vacant m
noun poster m
noun posture f
noun pot m container
noun pot_de_fleurs m
noun pot-de-vin m pl=pots-de-vin
noun potage m mass food
noun potassium m mass substance
noun pote mf person
noun poteau m mass
noun potentiel m mass
noun potier m +e person
noun potins m plural
noun potiron m food
noun pou m pl=poux animal
noun poubelle f
noun pouce m body
noun poudre f mass substance
noun poudre_à_canon f mass substance
noun poulailler m place
noun poule f animal mass
noun poulet m animal mass
noun poulet_rôti m mass food
noun pouls m
noun poumon m body
noun poupe f
noun poupée f
noun pour_cent m pl=pour_cent unit
noun pourboire m
noun pourcentage m
noun pourparlers m plural
noun pourriture f mass
noun poursuite f
noun pousse f
noun poussette f vehicle
noun poussière f mass substance
noun poussin m animal
noun poutre f
noun pouvoir m mass
noun prairie f place
noun pratique f mass
noun pré m place
noun préavis m mass
noun précaution f
noun précipice m
noun précipitation f
noun précipitations f plural
noun précision f mass
noun prédateur m +e animal
noun prédicateur m +e person
noun prédiction f
noun préfecture f place
noun préféré m +e
noun préférence f
noun préjudice m mass
noun préjugé m mass
noun prélèvement m
noun Premier_ministre m fem=Première_ministre person
noun premier_ministre m person
noun premier_plan m place
noun première_édition f
noun prémisse f
noun prémonition f
noun preneur m +e person
noun prénom m
noun préoccupation f mass
noun préparatif m mass
noun préparation f mass
noun préposé m +e person
noun préposition f
noun présence f mass
noun présent m
noun présentateur m +e person
noun présentateur_du_journal m fem=présentatrice_du_journal person
noun présentateur_météo m pl=présentateurs_météo person
noun présentation f event
noun préservatif m
noun préservation f mass
noun président m +e person
noun presse f
noun pressentiment m with_clause
noun pression f mass
noun pression_artérielle f mass
noun pression_du_groupe f mass
noun prestataire mf person
noun prestation f event mass
noun prêt m
noun prêt_immobilier m
noun prétexte m
noun prêtre m person
noun preuve f mass with_clause
noun preuves f plural
noun prévention f
noun prévenu m +e person
noun prévision f
noun prévisions_météorologiques f plural
noun prière f mass
noun prime f
noun prince m person male
noun princesse f person female
noun principal m
noun principe m mass
noun printemps m mass season
noun priorité f mass
noun prise f
noun prise_de_conscience f mass
noun prise_de_courant f
noun prise_de_position f
noun prison f mass place
noun prisonnier m +e person
noun privation f mass
noun privilège m
noun prix m
noun prix_du_billet m
noun prix_Nobel m pl=prix_Nobel
noun prix_spécial m
noun pro mf person
noun probabilité f mass with_clause
noun probation f mass
noun problème m
noun problème_environnemental m
noun problème_principal m
noun procédé m
noun procédure f
noun procès m event mass
noun processeur m
noun processus m
noun proche mf person
noun procrastination f mass
noun procureur m fem=procureure person
noun producteur m +e person
noun production f mass
noun productivité f mass
noun produit m
noun produit_chimique m substance
noun produit_laitier m food
noun produits_laitiers m plural place
noun prof mf person
noun professeur mf person
noun professeur_particulier m person
noun professeur_principal m person
noun professeur_remplaçant m person
noun professeure f person
noun profession f
noun professionnel m fem=professionnelle person
noun profil m
noun profit m mass
noun profondeur f mass
noun progéniture f mass
noun programmation f mass
noun programme m
noun programme_scolaire m
noun programmeur m +e person
noun progrès m mass
noun progression f mass
noun prohibition f
noun proie f mass
noun projecteur m
noun projection f
noun projet m
noun projet_de_loi m
noun prolongation f
noun promenade f event
noun promenade_en_planches f place
noun promeneur m +e person
noun promesse f with_clause
noun promoteur m fem=promotrice person
noun promotion f mass
noun pronom m
noun prononciation f mass
noun propagation f
noun propension f
noun prophète m person
noun prophétie f
noun proportion f
noun proposition f
noun proposition_subordonnée f
noun propreté f mass
noun propriétaire mf person
noun propriétaire_de_chien mf person
noun propriété f place
noun prospectus m
noun prospérité f mass
noun prostate f body
noun prostitution f mass
noun protagoniste mf person
noun protection f mass
noun protection_de_l'environnement f mass
noun protéine f mass substance
noun protestataire mf person
noun protestation f mass event
noun prothèse_auditive f
noun protocole m mass
noun proton m
noun prototype m
noun proue f
noun provenance f mass
noun proverbe m
noun province f place
noun proviseur m person
noun provision f mass
noun provisions f plural food
noun proximité f mass
noun prudence f mass
noun prune f food
noun pruneau m food
noun psychiatre mf person
noun psychologie f mass
noun psychologue mf person
noun psychopathe mf person
noun psychothérapie f mass
noun puanteur f
noun pub f
noun puberté f mass
noun public m
noun publication f mass
noun publicité f
noun puce f
noun pudding m mass food
noun puissance f mass
noun puits m
noun pull m
noun pull-over m
noun pullover m
noun pulpe f mass substance
noun pulsion f
noun punch m mass
noun punition f mass
noun pupille f person
noun pupitre m
noun purée f food
noun purée_de_pommes_de_terre f food
noun puriste mf person
noun pus m mass substance
noun putt m
noun puzzle m
noun pyjama m
noun pyramide f
noun QCM m pl=QCM
noun quad m vehicle
noun quai m place
noun qualification f
noun qualité f mass
noun qualité_de_vie f
noun quantité f container
noun quarantaine f mass
noun quart m
noun quart_d'heure m pl=quarts_d'heure duration
noun quarterback m person
noun quartier m place
noun quartier_général m place
noun quartier_résidentiel m place
noun quartiers m plural
noun querelle f
noun question f
noun question_piège f
noun questionnaire m
noun queue f
noun queue_de_cheval f
noun quincaillerie f place
noun quiproquo m
noun quittance f
noun quiz m
noun quotidien m
noun rabais m
noun rabat m
noun rabbin m person
noun raccourci m
noun race f event mass
noun racine f
noun racine_carrée f
noun racisme m mass
noun raciste mf person
noun raclée f
noun radar m mass
noun radeau m vehicle
noun radiateur m
noun radiation f mass
noun radical m +e person
noun radio f mass
noun radiodiffusion f mass
noun radiographie f
noun radis m food
noun radium m mass substance
noun rafale f
noun raffut m
noun rage f mass
noun rage_de_dents f mass
noun ragots m plural
noun ragoût m mass food
noun raid m event
noun raideur f mass
noun rail m
noun raisin m food
noun raisin_sec m food
noun raison f mass
noun raison_principale f
noun raisonnement m mass
noun ralenti m mass
noun ralentissement m
noun râleur m +e person
noun rallonge f
noun rallye m event
noun rame f
noun rampe f
noun ranch m place
noun rançon f
noun rancune f
noun randonnée f mass
noun randonneur m +e person
noun rang m
noun rangée f
noun rangement m mass
noun rap m mass
noun rapidité f mass
noun rappel m
noun rappeur m +e person
noun rapport m
noun raquette f
noun raquette_de_tennis f
noun rasage m
noun raseur m +e person
noun rasoir m
noun rasoir_électrique m
noun rassemblement m event
noun rat m animal
noun rat_de_bibliothèque m person
noun raté m +e person
noun râteau m
noun râtelier m
noun rationnement m mass
noun raton_laveur m animal
noun ravioli m food
noun ravissement m mass
noun ravisseur m +e person
noun rayon m
noun rayon_X m pl=rayons_X
noun rayonnement m mass
noun rayure f
noun réaction f
noun réactionnaire mf person
noun réalisateur m +e person
noun réalisation f
noun réalité f mass
noun réanimation f mass
noun rebelle mf person
noun rébellion f mass event
noun rebondissement m
noun récepteur m
noun réception f mass
noun réceptionniste mf person
noun récession f mass
noun recette f
noun recettes f plural
noun réchauffement m mass
noun réchauffement_climatique m mass
noun recherche f
noun recherches f plural
noun récipient m container
noun récit m
noun réclamation f
noun récolte f
noun recommandation f
noun récompense f
noun réconfort m mass
noun reconnaissance f mass
noun reconstruction f mass
noun record m
noun recours m place
noun recrue f person
noun rectangle m
noun reçu m
noun recueil m
noun récupération f mass
noun recyclage m mass
noun rédacteur m +e person
noun rédaction f
noun reddition f mass
noun redémarrage m
noun rediffusion f
noun redressement_assis m
noun réduction f
noun rééducation f mass
noun réélection f mass event
noun référence f mass
noun référendum m event
noun reflet m mass
noun réflexe m
noun réflexion f mass
noun réforme f mass
noun refrain m
noun réfrigérateur m
noun refuge m mass place
noun refuge_pour_animaux m place
noun réfugié m +e person
noun refus m
noun régal m pl=régals
noun regard m
noun reggae m mass
noun régime m
noun région f place
noun registre m
noun réglage m
noun règle f mass
noun règlement m mass
noun réglementation f mass
noun réglisse f mass food
noun règne m
noun regret m mass
noun réhabilitation f mass
noun rein m body
noun réincarnation f mass
noun reine f person female
noun rejet m mass
noun réjouissance f mass
noun relance f
noun relation f
noun relation_à_distance f
noun relativité f mass
noun religieuse f person female
noun religion f mass
noun remarque f mass
noun remarques_incessantes f plural
noun remboursement m
noun remède m mass substance
noun remerciements m plural
noun remise f
noun remise_des_diplômes f pl=remises_des_diplômes mass event
noun remix m
noun remords m mass
noun remorque f vehicle
noun remplaçant m +e
noun remplacement m
noun rémunération f mass
noun Renaissance f
noun renard m animal
noun rencard m
noun rencontre f event
noun rendement m
noun rendez-vous m
noun rendez-vous_chez_le_dentiste m pl=rendez-vous_chez_le_dentiste
noun rêne f
noun renfort m mass
noun renne m animal
noun renommée f mass
noun rénovation f
noun renseignement m mass
noun renvoi m
noun repaire m place
noun réparation f mass
noun repas m food
noun répétition f mass
noun réplique f
noun répondeur m
noun réponse f
noun reportage m
noun reporter mf person
noun repos m mass
noun représailles f plural
noun représentant m +e person
noun représentation f event mass
noun reprise f mass
noun reptile m animal
noun républicain m +e person
noun république f place
noun république_fédérale f
noun réputation f
noun requête f mass
noun requin m animal
noun rescapé m +e person
noun réseau m
noun réservation f
noun réserve f
noun réservoir m
noun résidence f mass place
noun résidence_surveillée f mass
noun résidence_universitaire f place
noun résident m +e person
noun résidu m mass
noun résignation f mass
noun résilience f mass
noun résine f mass substance
noun résistance f mass
noun résolution f
noun respect m mass
noun respiration f mass
noun responsabilité f mass
noun responsable mf person
noun ressemblance f mass
noun ressort m mass season
noun ressource f
noun ressources_naturelles f plural
noun restaurant m place
noun restauration f
noun restauration_rapide f mass food
noun reste m mass
noun restes m plural
noun resto m place
noun restriction f
noun résultat m
noun résumé m
noun résurrection f mass
noun rétablissement m mass
noun retard m mass
noun retenue f mass
noun réticence f mass
noun retouche f
noun retour m
noun retrait m mass
noun retraite f
noun retraité m +e person
noun retrouvailles f plural event
noun rétroviseur m
noun réunion f event
noun réunion_d'anciens_élèves f pl=réunions_d'anciens_élèves event
noun réussite f mass
noun revanche f mass
noun rêve m
noun réveil m
noun réveil_téléphonique m
noun réveille-matin m pl=réveille-matin
noun révélation f
noun revenant m
noun revendication f mass
noun revenu m mass
noun revenus m plural
noun réverbère m
noun révérence f
noun rêverie f
noun revers m
noun rêveur m +e person
noun revirement m
noun révision f
noun révolte f event
noun révolution f event
noun revolver m
noun revue f
noun rez-de-chaussée m pl=rez-de-chaussée place
noun rhétorique f mass
noun rhubarbe f mass food
noun rhumatisme m mass
noun rhume m mass
noun rhume_des_foins m pl=rhumes_des_foins mass
noun richesse f mass
noun richesses f plural
noun ride f
noun rideau m
noun ridicule m mass
noun rigidité_cadavérique f mass
noun rigueur f mass
noun rime f
noun rire m
noun rires m plural
noun risée f
noun risque m mass with_clause
noun rituel m
noun rivage m place mass
noun rival m +e person
noun rivalité f
noun rive f place
noun rivière f place
noun rixe f
noun riz m mass food
noun robe f
noun robe_de_chambre f
noun robinet m
noun robot m
noun rocade f
noun roche f mass
noun rocher m mass
noun rock m mass
noun roi m person male
noun rôle m mass
noun roller m
noun Romain m +e person
noun roman m
noun roman_policier m
noun romance f mass
noun romancier m +e person
noun romantique mf person
noun romarin m mass food
noun rond m
noun rond-point m pl=ronds-points place
noun rondin m
noun rongeur m animal
noun roquette f vehicle
noun rose f
noun rossignol m animal
noun rotation f mass
noun rôti m food
noun roue f
noun roue_de_secours f
noun rouge m mass
noun rouge_à_lèvres m mass
noun rougeole f mass
noun rouille f mass substance
noun rouleau m food
noun rouleau_de_printemps m food
noun Roumain m +e person
noun roumain m person
noun roupillon m mass
noun route f place
noun route_principale f place
noun routeur m
noun routier m +e person
noun routine f mass
noun roux m fem=rousse person
noun rover m vehicle
noun royaume m place
noun ruban m
noun ruban_adhésif m mass
noun rubis m
noun rubrique f
noun ruche f place
noun rue f place
noun rue_à_sens_unique f place
noun rue_latérale f place
noun rue_principale f place
noun ruée f
noun ruelle f place
noun rugby m mass
noun rugissement m
noun ruine f
noun ruisseau m place
noun rumeur f with_clause
noun rupture f event
noun ruse f
noun Russe mf mass language
noun russe m mass language
noun rythme m
noun sable m mass substance
noun sablier m
noun sabot m
noun sabre m
noun sac m container
noun sac_à_dos m
noun sac_à_main m
noun sac_de_couchage m
noun sac_de_sable m
noun sac_en_plastique m container
noun sac_plastique m container
noun sachet m container
noun sacrifice m mass
noun sage-femme f pl=sages-femmes person female
noun sagesse f mass
noun saignement m mass
noun saignement_de_nez m
noun saint m +e person
noun Saint-Valentin f mass
noun saisie f mass
noun saisie_immobilière f mass
noun saison f
noun saison_des_pluies f pl=saisons_des_pluies
noun saké m mass food
noun salade f food mass
noun salade_de_chou f mass food
noun saladier m container
noun salaire m mass
noun salaire_minimum m mass
noun salami m mass food
noun salarié m +e person
noun salaud m person
noun sale_boulot m mass
noun sale_gosse mf person
noun sale_type m person
noun saleté f mass substance
noun salière f
noun salive f mass substance
noun salle f place mass
noun salle_à_manger f place
noun salle_d'arcade f pl=salles_d'arcade place
noun salle_d'attente f pl=salles_d'attente place
noun salle_d'audience f pl=salles_d'audience place
noun salle_de_bain f place
noun salle_de_bains f place
noun salle_de_cinéma f place
noun salle_de_classe f place
noun salle_de_réunion f place
noun salle_de_séjour f place
noun salle_de_sport f place
noun salon m place
noun salon_de_beauté m place
noun salon_de_coiffure m place
noun salopette f
noun salsa f mass
noun salut m
noun salutation f
noun salutations f plural
noun samedi m day
noun samouraï m person
noun sanction f
noun sanctuaire m place
noun sandale f
noun sandwich m food
noun sang m mass substance
noun sang-froid m pl=sang-froid mass
noun sangle f
noun sanglier m animal
noun sanglot m
noun sans-abri mf pl=sans-abri person
noun santé f mass
noun sapin m
noun sapin_de_Noël m
noun sarcasme m mass
noun sardine f animal
noun sashimi m mass food
noun satellite m
noun satire f
noun satisfaction f
noun sauce f mass food
noun sauce_soja f pl=sauces_soja mass food
noun saucisse f mass food
noun saucisse_de_Francfort f food
noun saucisson m mass food
noun saule m
noun saumon m mass food
noun sauna m place
noun saut m
noun saut_périlleux m
noun sauterelle f animal
noun sauvage mf person
noun sauvegarde f mass
noun sauvetage m mass
noun sauveteur m +e person
noun sauveur m person
noun savant m +e person
noun saveur f mass
noun savoir m mass
noun savoir-faire m pl=savoir-faire mass
noun savon m mass substance
noun saxophone m
noun scalpel m
noun scan m
noun scandale m mass
noun scanner m
noun scarabée m animal
noun sceau m animal
noun scénario m
noun scène f
noun scène_de_crime f place
noun schéma m
noun schizophrénie f mass
noun scie f
noun scie_à_métaux f
noun science f mass
noun science-fiction f mass
noun scientifique mf person
noun sciure f mass substance
noun scoop m container
noun scooter m vehicle
noun score m
noun scorpion m animal
noun scotch m mass food
noun scout m +e person
noun script m
noun scrupule m
noun scrutin m
noun sculpteur m fem=sculptrice person
noun sculpture f mass
noun SDF mf pl=SDF person
noun séance f event
noun séance_d'entraînement f pl=séances_d'entraînement
noun seau m container
noun sèche-cheveux m
noun sèche-linge m pl=sèche-linge
noun sécheresse f mass
noun séchoir m
noun seconde f duration
noun seconde_langue f
noun secours m mass
noun secret m
noun secrétaire mf person
noun secte f
noun secteur m
noun section f
noun sécurité f mass
noun sédatif m
noun segment m
noun ségrégation f mass
noun seigneur m person male
noun sein m body
noun séisme m event
noun séjour m event
noun séjour_chez_l'habitant m pl=séjours_chez_l'habitant
noun sel m mass food
noun sélection f
noun selfie m
noun selle f
noun selles f plural
noun semaine f duration
noun semelle f
noun semence f
noun semestre m duration
noun semi-conducteur m
noun séminaire m event
noun Sénat m
noun sénat m
noun sénateur m +e person
noun senior mf person
noun sens m mass
noun sens_commun m mass
noun sens_de_l'humour m
noun sens_de_l'orientation m
noun sens_des_responsabilités m pl=sens_des_responsabilités
noun sens_du_devoir m
noun sensation f mass with_clause
noun sensibilisation f mass
noun sentence f
noun senteur f
noun sentier m place
noun sentiment m mass with_clause
noun séparation f
noun séparatiste mf person
noun septembre m month
noun séquence f
noun sergent m +e person
noun série f
noun série_de_victoires f
noun série_télévisée f
noun serment m mass
noun sermon m
noun serpent m animal
noun serpillière f
noun serre f place
noun serre-joint m
noun serrure f
noun sérum m
noun servante f person female
noun serveur m person
noun serveuse f person female
noun service m mass
noun service_client m pl=services_client mass
noun service_clientèle m pl=services_clientèle mass
noun service_du_soir m
noun services_publics m plural
noun services_secrets m plural
noun serviette f
noun serviette_de_table f
noun serviette_hygiénique f
noun serviteur m fem=servante person
noun session f event
noun seuil m
noun sève f mass
noun sévérité f mass
noun sexe m mass
noun sexiste mf person
noun shampoing m mass substance
noun shampooing m mass substance
noun shopping m mass
noun short m
noun siècle m duration
noun siège m
noun siège_arrière m pl=sièges_arrière
noun sieste f
noun sifflement m
noun sifflet m
noun signal m
noun signal_d'alarme m pl=signaux_d'alarme
noun signature f
noun signe m with_clause
noun signe_de_ponctuation m
noun signe_de_tête m
noun signe_de_vie m
noun signet m
noun signification f mass
noun silence m mass
noun silhouette f
noun silicium m mass substance
noun similitude f
noun simplicité f mass
noun sincérité f mass
noun singe m animal
noun singulier m
noun sirène f
noun sirop m mass food
noun sirop_contre_la_toux m pl=sirops_contre_la_toux mass
noun sismologue mf person
noun site m
noun site_internet m pl=sites_internet
noun site_web m pl=sites_web
noun situation f
noun situation_économique f
noun skateboard m
noun ski m mass
noun skieur m +e person
noun skipper m person
noun slip m
noun slogan m
noun Slovaque mf mass language
noun slovaque m mass language
noun smartphone m
noun SMIC m mass
noun smog m mass substance
noun smoking m
noun SMS m pl=SMS
noun sniper m person
noun snob mf person
noun snowboard m
noun snowboardeur m +e person
noun socialisme m mass
noun socialiste mf person
noun société f mass
noun sociologie f mass
noun soda m food
noun soeur f person female
noun sofa m
noun softball m mass
noun soi m
noun soie f mass substance
noun soif f mass
noun soin m mass
noun soins_de_la_peau m plural
noun soins_de_santé m plural
noun soins_infirmiers m plural
noun soir m daytime
noun soirée f daytime
noun soja m mass food
noun sol m place
noun soldat m +e person
noun solde m mass
noun soldes m plural
noun sole f
noun soleil m mass
noun solitaire mf person
noun solitude f mass
noun solo m
noun solution f
noun solutionneur_de_problèmes m person
noun somme f container
noun sommeil m mass
noun sommet m
noun sommet_de_la_montagne m place
noun somnifère m
noun son m mass
noun sonate f
noun sondage m
noun sonde f
noun songe m
noun sonnerie f
noun sonnet m
noun sonnette f
noun soprano mf person
noun sorabe m mass language
noun sorcellerie f mass
noun sorcier m person
noun sorcière f person female
noun sort m
noun sorte f
noun sortie f
noun sortie_de_secours f
noun sortilège m
noun sot m fem=sotte person
noun sottise f mass
noun sou m unit
noun souche f mass
noun souci m
noun soucoupe f
noun souffle m mass
noun souffrance f mass
noun soufre m mass substance
noun souhait m
noun soulagement m mass
noun soulier m
noun soumission f mass
noun soupape f
noun soupçon m mass
noun soupe f mass food
noun souper m mass food
noun soupir m
noun souplesse f mass
noun source f mass season
noun sourcil m body
noun sourire m
noun sourire_narquois m
noun souris f animal
noun sous m plural
noun sous-marin m vehicle
noun sous-sol m place
noun sous-titre m
noun sous-vêtements m plural
noun souscription f
noun soutien m mass
noun soutien_de_famille m person
noun soutien-gorge m pl=soutiens-gorge
noun souvenir m mass
noun souverain m +e person
noun souveraineté f mass
noun spaghettis m plural food
noun spam m mass
noun spatule f
noun spécialiste mf person
noun spécialité f
noun spécimen m
noun spectacle m event
noun spectateur m +e person
noun spectre m
noun spéculation f mass
noun sphère f
noun spirale f
noun spiritueux m mass food
noun splendeur f mass
noun sponsor m person
noun sport m mass
noun sportif m +e person
noun spot_publicitaire m
noun spray m mass
noun sprint m
noun squash m mass
noun squat m
noun squelette m
noun stabilité f mass
noun stade m place
noun stade_de_baseball m place
noun stage m
noun stagiaire mf person
noun stand m
noun standard m
noun star f
noun station f place
noun station_balnéaire f place
noun station-service f pl=stations-service place
noun statistique f
noun statue f
noun statue_de_la_Liberté f
noun statut m mass
noun steak m mass food
noun sténographie f mass
noun stéréotype m
noun steward m person
noun stimulateur_cardiaque m
noun stimulus m
noun stock m mass
noun stockage m mass
noun store m
noun stratagème m
noun stratégie f
noun stress m mass
noun structure f mass
noun studio m place
noun stupéfaction f mass
noun stupidité f mass
noun style m mass
noun style_de_vie m
noun stylo m
noun stylo_à_bille m
noun stylo-plume m pl=stylos-plumes
noun subordonné m +e person
noun substance f mass
noun substantif m
noun substitut m
noun subvention f
noun succès m
noun successeur m person
noun succession f mass
noun succursale f
noun sucette f food
noun sucre m mass food
noun sucrerie f food
noun sud m mass place
noun sud-est m mass place
noun sud-ouest m place mass
noun Suédois m +e person
noun suédois m mass language
noun sueur f mass substance
noun suggestion f
noun suicide m mass
noun suie f mass substance
noun Suisse mf person
noun suite f
noun suites f plural
noun suiveur m +e person
noun sujet m
noun sukiyaki m mass food
noun sumo m mass
noun supérette f place
noun superficie f place
noun supérieur m fem=supérieure person
noun supermarché m place
noun supernova f
noun superpouvoir m
noun superpuissance f
noun superstition f mass
noun superviseur m +e person
noun supervision f mass
noun supplément m
noun supplication f
noun supplice m
noun support m
noun supporter m fem=supportrice person
noun supposition f
noun suppression f mass
noun surdose f
noun sûreté f mass
noun surf m mass
noun surface f
noun surfeur m +e person
noun surmenage m mass
noun surnom m
noun surplus m
noun surpopulation f mass
noun surprise f mass
noun sursis m
noun surveillance f mass
noun survie f mass
noun survivant m +e person
noun sushi m mass food
noun suspect m +e person
noun suspension f
noun suspicion f mass
noun sweat-shirt m
noun syllabe f
noun symbole m
noun sympathie f mass
noun symphonie f
noun symptôme m
noun synagogue f place
noun syndicat m
noun syndrome m
noun synonyme m
noun synopsis m
noun syphilis f mass
noun système m
noun système_d'exploitation m pl=systèmes_d'exploitation
noun système_immunitaire m
noun système_solaire m
noun sœur f person female
noun T-shirt m
noun t-shirt m
noun tabac m mass substance
noun tabagisme m mass
noun table f
noun table_à_manger f
noun table_de_chevet f
noun table_de_nuit f
noun tableau m
noun tableau_de_bord m
noun tableau_noir m
noun tablette f
noun tablier m
noun tabou m
noun tabouret m
noun tabouret_de_bar m
noun tache f
noun tâche f
noun tache_de_rousseur f
noun tâches_ménagères f plural
noun tactique f
noun taie_d'oreiller f pl=taies_d'oreiller
noun taille f mass
noun tailleur m person
noun talent m mass
noun talent_tardif m person
noun talisman m
noun talon m body
noun tambour m
noun tampon m
noun tango m mass
noun tanière f place
noun tante f person female
noun tape f
noun tape_dans_la_main f
noun tapis m
noun tarentule f animal
noun tarif m
noun tarte f food mass
noun tarte_aux_pommes f pl=tartes_aux_pommes mass food
noun tas m container
noun tasse f container
noun tasse_à_thé f container
noun tata f person female
noun tatami m
noun Tatar m +e mass language
noun tatar m mass language
noun tatouage m
noun taudis m place
noun taule f place mass
noun taupe f animal
noun taupinière f
noun taureau m animal
noun taux m
noun taux_d'imposition m pl=taux_d'imposition
noun taux_d'intérêt m pl=taux_d'intérêt
noun taux_de_change m
noun taux_de_chômage m
noun taxe f mass
noun taxi m vehicle
noun teaser m
noun technicien m +e person
noun technique f
noun technologie f mass
noun teckel m animal
noun tee m
noun tee-shirt m
noun teint m
noun teinture f mass substance
noun télé f mass
noun téléchargement m
noun télécommande f
noun télécopie f mass
noun télégramme m
noun télégraphe m
noun téléphérique m vehicle
noun téléphone m
noun téléphone_cellulaire m
noun téléphone_fixe m
noun téléphone_mobile m
noun téléphone_portable m
noun télescope m
noun téléspectateur m +e person
noun téléviseur m mass
noun télévision f mass
noun témoignage m mass
noun témoin m person
noun tempe f place
noun tempérament m
noun température f mass
noun tempête f event
noun tempête_de_neige f event
noun temple m place
noun temps m mass duration
noun temps_fort m
noun temps_libre m mass
noun tempura f mass food
noun tendance f
noun ténèbres f plural
noun tennis m mass
noun tennis_de_table m mass
noun ténor m person
noun tension f mass
noun tension_artérielle f mass
noun tentation f mass
noun tentative f
noun tente f place
noun tenue f
noun tequila f mass food
noun terme m
noun terminaison f
noun terminal m place
noun termite m animal
noun terrain m mass place
noun terrain_de_camping m place
noun terrain_de_golf m place
noun terrain_de_jeu m place
noun terrain_de_tennis m place
noun terrasse f place
noun Terre f mass place
noun terre f mass place
noun terreur f mass
noun territoire m place mass
noun terroriste mf person
noun tesson m
noun test m event
noun testament m mass
noun tétanos m mass
noun têtard m animal
noun tête f body
noun texte m mass
noun texto m
noun TGV m pl=TGV vehicle
noun thaï m mass language
noun Thaïlandais m +e mass language
noun thé m mass food
noun théâtre m place
noun théière f
noun thème m
noun théorie f mass with_clause
noun théorie_de_l'évolution f
noun théorie_de_la_relativité f
noun thérapeute mf person
noun thérapie f mass
noun thermomètre m
noun thermos m
noun thermostat m
noun thèse f
noun thon m mass food
noun thyroïde f body
noun ticket m
noun ticket_de_caisse m
noun tiers m container
noun tige f
noun tigre m animal
noun timbre m
noun timbre-poste m pl=timbres-poste
noun timidité f mass
noun timing m mass
noun tintement m
noun tique f animal
noun tir m
noun tir_à_l'arc m mass
noun tirage m
noun tire-bouchon m
noun tirelire f
noun tiret m
noun tireur m +e person
noun tireur_d'élite m pl=tireurs_d'élite person
noun tiroir m
noun tissu m mass
noun titane m mass substance
noun titre m
noun titulaire mf person
noun toast m mass food
noun toboggan m
noun TOC m pl=TOC mass
noun tofu m mass food
noun toile f
noun toile_d'araignée f pl=toiles_d'araignée
noun toilettes f plural place
noun toilettes_pour_dames f plural place
noun toit m
noun tolérance f mass
noun tomate f food
noun tombe f place
noun tombeau m place
noun tombola f
noun tome m mass
noun ton m
noun tondeuse f
noun tondeuse_à_gazon f
noun tong f
noun tonne f unit
noun tonneau m container
noun tonnerre m mass
noun tonton m person male
noun torche f
noun tornade f
noun torpille f
noun torse m body
noun torsion f
noun tort m mass
noun tortellinis m plural food
noun tortue f animal
noun tortue_de_mer f animal
noun torture f mass
noun total m
noun Touareg m person
noun toubib m person
noun touchdown m
noun touche f
noun toucher m mass
noun touffe f
noun tour m
noun tour_de_magie m
noun tour_en_voiture m event
noun tourisme m mass
noun touriste mf person
noun tourment m mass
noun tournage m event
noun tournant m
noun tournée f
noun tournesol m
noun tournevis m
noun tournoi m event
noun tourte f food mass
noun tout-petit m person
noun toutou m animal
noun toux f
noun toxico mf person
noun toxicomane mf person
noun trac m mass
noun trace f
noun trace_de_pas f
noun tracteur m vehicle
noun trader m person
noun tradition f mass
noun traducteur m +e person
noun traduction f mass
noun trafic m mass
noun tragédie f mass
noun trahison f mass
noun train m vehicle
noun train_à_grande_vitesse m vehicle
noun train_de_marchandises m vehicle
noun train_express m vehicle
noun traîneau m vehicle
noun traînée f
noun trait m
noun traité m
noun traité_de_paix m
noun traite_des_êtres_humains f pl=traites_des_êtres_humains mass
noun traitement m mass
noun traître m fem=traîtresse person
noun trajectoire f
noun trajet m event
noun trajet_quotidien m
noun tram m vehicle
noun trampoline m
noun tramway m vehicle
noun tranche f container
noun tranquillité f mass
noun transcription f
noun transfert m
noun transformation f
noun transfusion f
noun transit m mass
noun transition f mass
noun transmission f mass
noun transparence f mass
noun transpiration f mass
noun transport m mass
noun transports_en_commun m plural
noun transports_publics m plural
noun trappe f
noun traumatisme m mass
noun travail m pl=travaux mass
noun travail_à_plein_temps m pl=travaux_à_plein_temps
noun travail_à_temps_partiel m pl=travaux_à_temps_partiel
noun travail_d'équipe m pl=travaux_d'équipe mass
noun travailleur m +e person
noun travailleur_indépendant m fem=travailleuse_indépendante person
noun traversée f
noun trèfle m mass
noun tremblement m
noun tremblement_de_terre m event
noun Trésor m
noun trésor m mass
noun trésorerie f
noun trésorier m +e person
noun tresse f
noun triangle m
noun tribu f
noun tribunal m mass place
noun tricheur m +e person
noun trimestre m
noun trio m
noun triomphe m mass
noun tripes f plural
noun triplé m +e person
noun tristesse f mass
noun troglodyte mf person
noun trois-pièces m place
noun troll m
noun trombone m
noun trompe f
noun tromperie f
noun trompette f
noun tronc m
noun tronçon m
noun tronçonneuse f
noun trône m
noun trophée m
noun tropique m
noun tropiques m plural place
noun trottinette f vehicle
noun trottoir m place
noun trou m
noun trou_de_serrure m
noun trouble m mass
noun trouble_alimentaire m
noun trouble_de_l'apprentissage m
noun troubles m plural
noun trouillard m +e person
noun troupe f
noun troupeau m container
noun trousse f
noun trousse_de_secours f
noun truc m
noun trucs m plural
noun truite f animal
noun tsunami m event
noun tuba m
noun tube m
noun tuberculose f mass
noun tuerie f
noun tueur m +e person
noun tueur_à_gages m person
noun tueur_en_série m fem=tueuse_en_série person
noun tuile f
noun tulipe f
noun tumeur f
noun tumulte m
noun tunnel m place
noun turbulence f mass
noun Turc m fem=Turque person
noun turc m mass language
noun tuteur m +e person
noun tuyau m
noun tweet m
noun type m
noun type_bizarre m person
noun typhon m event
noun tyran m person
noun Ukrainien m +e mass language
noun ukrainien m mass language
noun ukulélé m
noun ulcère m
noun uniforme m mass
noun union f
noun unité f
noun unité_de_soins_intensifs f place
noun univers m place
noun universitaire mf person
noun université f mass place
noun uranium m mass substance
noun urgence f
noun urgences f plural place
noun URL f pl=URL
noun urne f
noun urticaire f
noun usage m mass
noun usager m +e person
noun usine f
noun utérus m body
noun utilisateur m +e person
noun utilisation f mass
noun utilitaire m mass
noun utilité f mass
noun vacances f plural event
noun vacances_d'été f plural event
noun vacances_de_printemps f plural
noun vacancier m +e person
noun vacarme m
noun vaccin m
noun vaccination f mass
noun vache f animal
noun vague f
noun vague_de_froid f
noun vague_idée f
noun vainqueur m person
noun vaisseau m vehicle
noun vaisseau_spatial m vehicle
noun vaisselle f
noun valet m
noun valeur f mass
noun valeur_par_défaut f mass
noun validation f mass
noun valise f
noun vallée f place
noun valse f
noun valve f
noun vampire m person
noun vanille f mass food
noun vapeur f mass substance
noun variable f
noun varicelle f mass
noun variété f mass
noun variole f mass
noun vase m
noun vaurien m +e person
noun vautour m animal
noun veau m animal
noun vedette f
noun végane mf person
noun végétalien m +e person
noun végétarien m +e person
noun végétation f mass
noun véhicule m vehicle
noun veille f
noun veinard m +e person
noun veine f
noun vélo m vehicle
noun velours m mass substance
noun vendeur m person male
noun vendredi m day
noun vengeance f mass
noun venin m mass
noun vent m mass
noun vente f mass
noun vente_au_détail f mass
noun vente_aux_enchères f pl=ventes_aux_enchères event
noun ventes f plural
noun ventilateur m person
noun ventre m body
noun ver m animal
noun ver_de_terre m animal
noun véranda f place
noun verbe m
noun verdict m
noun verdure f mass
noun verger m place
noun verglas m mass substance
noun vérification f
noun vérité f mass
noun vernis m mass substance
noun vernis_à_ongles m mass
noun verre m food
noun verre_à_vin m container
noun verrou m
noun verrue f
noun vers m
noun versement m mass
noun verset m
noun version f
noun verso m body
noun vert m mass
noun vertèbre f body
noun vertige m mass
noun vertu f mass
noun vessie f body
noun veste f
noun vestiaire m place
noun vestiges m plural
noun vêtement m
noun vêtements m plural
noun vétéran m person
noun vétérinaire mf person
noun veto m
noun veuf m person male
noun veuve f person female
noun viande f mass food
noun viande_hachée f mass food
noun vice m
noun vice-président m +e person
noun victime f person
noun victoire f
noun vide m
noun vidéo f
noun videur m person
noun vie f mass
noun vie_conjugale f
noun vie_de_tous_les_jours f mass
noun vie_privée f
noun vie_quotidienne f mass
noun vieil_homme m pl=vieux_hommes person
noun vieillard m person
noun vieille_ville f place
noun vieillesse f mass
noun vieillissement m mass
noun vierge f person
noun vietnamien m mass language
noun vigilance f mass
noun vigile m person
noun vignette f
noun vigueur f mass
noun VIH m mass
noun Viking mf person
noun villa f place
noun village m place
noun villageois m +e person
noun ville f place
noun ville_natale f place
noun vin m mass food
noun vin_blanc m mass food
noun vin_rouge m mass food
noun vinaigre m mass food
noun vinaigrette f mass food
noun vinyle m mass substance
noun viol m mass
noun violation f
noun violence f mass
noun violette f
noun violon m mass
noun violoncelle m
noun violoniste mf person
noun vipère f animal
noun virage m
noun virelangue m
noun virement m
noun virgule f
noun virus m
noun vis f
noun visa m
noun visage m body
noun visière f
noun vision f mass
noun visite f event
noun visiteur m +e person
noun vitamine f
noun vitesse f mass
noun vitesse_de_la_lumière f
noun vitesse_du_son f
noun vitre f
noun vitrine f
noun vocabulaire m mass
noun vocation f
noun vodka f mass food
noun voeu m
noun voie f
noun voie_ferrée f
noun voie_navigable f place
noun voie_rapide f place
noun voile f
noun voilier m vehicle
noun voisin m +e person
noun voisinage m place
noun voiture f vehicle
noun voiture_d'occasion f pl=voitures_d'occasion vehicle
noun voiture_de_location f vehicle
noun voiture_de_sport f vehicle
noun voiture_électrique f vehicle
noun voix f
noun vol m event
noun vol_à_l'étalage m mass
noun vol_direct m
noun volant m
noun volcan m place
noun volée f container
noun volet m
noun voleur m +e person
noun volley m mass
noun volley-ball m mass
noun volontaire mf person
noun volonté f mass
noun volonté_de_vivre f
noun voltage m mass
noun volume m mass
noun vote m
noun voyage m event
noun voyage_d'affaires m pl=voyages_d'affaires event
noun voyage_de_noces m event
noun voyage_de_retour m
noun voyage_inaugural m
noun voyage_spatial m mass
noun voyageur m +e person
noun voyant m +e person
noun voyelle f
noun voyou m person
noun VTT m pl=VTT vehicle
noun vue f mass
noun vue_d'ensemble f pl=vues_d'ensemble
noun vœu m
noun wagon m vehicle
noun wakeboard m h
noun water-polo m h mass
noun WC m plural place
noun web m h
noun week-end m h duration
noun weekend m h duration
noun western m h
noun whisky m h mass food
noun wi-fi m h mass
noun wifi m h mass
noun wombat m h animal
noun xylophone m
noun yacht m h vehicle
noun yaourt m h mass food
noun yard m h place
noun yen m h unit
noun yiddish m h mass language
noun yo-yo m h pl=yo-yo
noun yoga m h mass
noun yogourt m h mass food
noun yuan m h unit
noun zèbre m animal
noun zèle m mass
noun zénith m
noun zéro m
noun zinc m mass substance
noun zombie m person
noun zone f place
noun zone_grise f
noun zoo m place
noun œil m pl=yeux body
noun œillet m
noun œuf m food
noun œuf_au_plat m food
noun œuf_brouillé m food
noun œuf_de_Pâques m
noun œuf_sur_le_plat m food
noun œuvre f mass
noun œuvre_d'art f pl=œuvres_d'art
