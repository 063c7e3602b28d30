noun accident m event
noun addition f
noun adresse f
noun aéroport m place
noun affaire f mass
noun affaires f plural
noun âge m mass
noun aide f mass
noun air m mass substance
noun aliment m mass food
noun allemand m mass language
noun Américain m +e person
noun ami m +e person
noun amour m mass
noun an m duration
noun anglais m mass language
noun animal m animal
noun année f duration
noun anniversaire m event
noun août m month
noun appareil_photo m
noun appartement m place
noun appel m
noun après-midi m pl=après-midi daytime
noun arbre m
noun argent m mass
noun arme f
noun arrêt m place
noun attention f mass
noun auto f vehicle
noun avenir m
noun avion m vehicle
noun avis m mass
noun avocat m +e person
noun avril m month
noun bagnole f vehicle
noun bain m
noun baiser m
noun balle f
noun banque f place
noun bateau m vehicle
noun bâtiment m place
noun bébé m person
noun besoin m mass
noun bibliothèque f place
noun bicyclette f vehicle
noun bière f mass food
noun billet m
noun blague f
noun bois m mass substance
noun boisson f food
noun boîte f container
noun bonheur m mass
noun bouche f body
noun boulot m mass
noun bout m
noun bouteille f container
noun boutique f place
noun bras m body
noun bruit m mass
noun bureau m place mass
noun bus m vehicle
noun cadeau m
noun café m mass food
noun carte f
noun cas m
noun cause f
noun chaise f
noun chambre f place mass
noun chance f mass
noun changement m mass
noun chanson f
noun chapeau m
noun chat m animal
noun chauffeur m person
noun chaussure f
noun chef m person
noun chemin m
noun chemise f
noun chèque m
noun cheval m animal
noun cheveux m plural body
noun chien m animal
noun chinois m mass language
noun choix m mass
noun chose f
noun ciel m place
noun circulation f mass
noun classe f mass
noun clé f
noun clef f
noun commande f mass
noun compagnie f mass
noun concert m event
noun conducteur m +e person
noun confiance f mass
noun conseil m mass
noun copine f person female
noun corps m body
noun côté m
noun couleur f mass
noun couple m person
noun cours m mass
noun coût m mass
noun couteau m
noun cravate f
noun crayon m
noun cuisine f place
noun cuisinier m +e person
noun cœur m body
noun danger m mass
noun date f
noun début m
noun décembre m month
noun décision f
noun déjeuner m mass food
noun devoirs m plural
noun dictionnaire m
noun dieu m person
noun différence f mass
noun dimanche m day
noun dîner m mass food
noun discours m mass
noun docteur m person
noun dollar m unit
noun dos m body
noun douche f
noun douleur f mass
noun doute m mass
noun droit m
noun droite f
noun eau f mass substance
noun école f place mass
noun église f mass place
noun élève mf person
noun emploi m
noun endroit m place
noun enfant mf person
noun ennemi m +e person
noun ennuis m plural
noun enseignant m +e person
noun entreprise f mass
noun épouse f person female
noun équipe f
noun erreur f
noun espoir m mass
noun esprit m
noun étage m place
noun état m place
noun été m mass season
noun étoile f
noun étude f mass
noun étudiant m +e person
noun euro m unit
noun examen m event
noun excuse f
noun expérience f mass
noun façon f
noun facture f
noun faim f mass
noun fait m
noun famille f person mass
noun faute f
noun femme f person female
noun fenêtre f
noun fête f event
noun feu m mass
noun février m month
noun fille f person female
noun film m
noun fils m person male
noun fin f
noun fleur f
noun fleuve m place
noun fois f mass duration
noun foule f
noun foyer m place mass
noun français m mass language
noun frère m person male
noun froid m mass
noun fruit m mass food
noun fumée f mass substance
noun futur m
noun gamin m +e person
noun garçon m person male
noun gare f place
noun gars m person male
noun gâteau m mass food
noun genre m
noun gens m plural person
noun glace f mass substance
noun gosse mf person
noun goût m mass
noun gouvernement m mass
noun grand-père m pl=grands-pères person male
noun guerre f mass event
noun guitare f mass
noun héros m h person
noun heure f mass duration
noun histoire f
noun hiver m mass season
noun homme m person male mass
noun hôpital m mass place
noun horloge f
noun hôtel m place
noun humanité f mass
noun idée f
noun image f
noun immeuble m place
noun impression f mass
noun incendie m mass
noun information f mass
noun instant m duration
noun instituteur m +e person
noun intérêt m mass
noun jambe f body
noun janvier m month
noun japonais m mass language
noun jardin m place
noun jeu m event
noun jeudi m day
noun joueur m +e person
noun jour m duration
noun journal m
noun journée f duration
noun juillet m month
noun juin m month
noun lac m place
noun lait m mass food
noun langage m
noun langue f
noun larme f
noun lecture f
noun lettre f
noun liberté f mass
noun lieu m place
noun ligne f
noun liste f
noun lit m mass
noun livre m
noun loi f mass
noun lumière f mass
noun lundi m day
noun lunettes f plural
noun lycée m place mass
noun machine f
noun magasin m place
noun mai m month
noun main f body
noun maison f place
noun maman f person female mass
noun manière f
noun manteau m
noun mardi m day
noun mari m person male
noun mars m month
noun matin m daytime
noun matinée f daytime
noun mec m person male
noun médecin m person
noun médicament m mass substance
noun mensonge m
noun mer f mass place
noun mercredi m day
noun mère f person female
noun message m
noun mètre m unit
noun minute f duration
noun mois m duration
noun moitié f mass
noun moment m mass duration
noun monde m place
noun monnaie f mass
noun montagne f place
noun montre f
noun morceau m container
noun mort f mass
noun mot m
noun moyen m
noun mur m
noun musique f mass
noun nage f mass
noun natation f mass
noun nature f mass
noun navire m vehicle
noun neige f mass substance
noun nom m
noun nombre m
noun nourriture f mass food
noun nouvelle f mass
noun novembre m month
noun nuit f daytime
noun numéro m
noun numéro_de_téléphone m
noun occasion f mass
noun octobre m month
noun odeur f
noun offre f
noun oiseau m animal
noun oncle m person male
noun opinion f mass
noun ordinateur m
noun ordre m mass
noun oreille f body
noun ours m animal
noun pain m mass food
noun paix f mass
noun papa m person male mass
noun papier m mass substance
noun parapluie m
noun parc m place
noun parent m person
noun parole f
noun part f mass
noun parti m event
noun partie f event
noun passé m
noun patient m +e person
noun patron m +e person
noun pause f event
noun pays m place
noun peinture f mass
noun pensée f mass
noun père m person male
noun personne f person
noun petit_ami m person male
noun petit_déjeuner m mass food
noun petit-déjeuner m mass food
noun petite_amie f person female
noun peur f mass
noun photo f
noun phrase f
noun piano m mass
noun pièce f place mass
noun pied m body
noun place f place
noun plage f place
noun plaisanterie f
noun plaisir m mass
noun plan m
noun pluie f mass
noun pneu m pl=pneus
noun poche f
noun poids m mass
noun point m
noun poisson m mass animal
noun police f person
noun pomme f food
noun pont m place
noun porte f
noun pour_cent m pl=pour_cent unit
noun prénom m
noun président m +e person
noun printemps m mass season
noun prison f mass place
noun prix m
noun problème m
noun prof mf person
noun professeur mf person
noun projet m
noun promenade f event
noun promesse f
noun question f
noun radio f mass
noun raison f mass
noun rapport m
noun réalité f mass
noun regard m
noun règle f mass
noun rencontre f event
noun rendez-vous m
noun repas m food
noun réponse f
noun repos m mass
noun respect m mass
noun restaurant m place
noun reste m mass
noun résultat m
noun retour m
noun réunion f event
noun rêve m
noun rhume m mass
noun risque m mass
noun rivière f place
noun riz m mass food
noun robe f
noun roi m person male
noun roman m
noun route f place
noun rue f place
noun sac m container
noun salle f place mass
noun samedi m day
noun sang m mass substance
noun santé f mass
noun science f mass
noun seconde f duration
noun secret m
noun séjour m event
noun semaine f duration
noun sens m mass
noun sentiment m mass
noun septembre m month
noun siège m
noun signe m
noun situation f
noun société f mass
noun soif f mass
noun soin m mass
noun soir m daytime
noun soirée f event
noun sol m place
noun soldat m person
noun soleil m mass
noun sommeil m mass
noun son m mass
noun sorte f
noun souci m
noun souhait m
noun sourire m
noun spectacle m event
noun sport m mass
noun station f place
noun stylo m
noun succès m mass
noun sucre m mass food
noun sujet m
noun surprise f mass
noun sœur f person female
noun table f
noun tableau m
noun tasse f container
noun taxi m vehicle
noun télé f mass
noun téléphone m
noun télévision f mass
noun tempête f event
noun temps m mass duration
noun temps_libre m mass
noun tennis m mass
noun terre f mass place
noun test m event
noun tête f body
noun thé m mass food
noun ticket m
noun tour m
noun train m vehicle
noun travail m pl=travaux mass
noun truc m
noun type m person male
noun université f mass place
noun usage m mass
noun utilisation f mass
noun vacances f plural event
noun valise f
noun vélo m vehicle
noun vendredi m day
noun vent m mass
noun vérité f mass
noun verre m food
noun vêtements m plural
noun viande f mass food
noun vie f mass
noun vieil_homme m person
noun vieillard m person
noun village m place
noun ville f place
noun vin m mass food
noun visage m body
noun visite f event
noun voisin m +e person
noun voiture f vehicle
noun voix f
noun voyage m event
noun week-end m duration
noun œil m pl=yeux body
noun œuf m food
noun œuvre f mass
