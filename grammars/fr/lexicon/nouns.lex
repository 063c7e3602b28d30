noun ami m +e person
noun argent m mass
noun chat m animal
noun chien m animal
noun dollar m unit
noun enfant mf person
noun été m mass season
noun étudiant m +e person
noun euro m unit
noun fenêtre f
noun fille f person female
noun frère m person male
noun héros m h person
noun homme m person male mass
noun idée f
noun jardin m place
noun jour m duration
noun journal m
noun lettre f
noun livre m
noun lundi m day
noun mai m month
noun maison f place
noun matin m daytime
noun mère f person female
noun mètre m unit
noun moyen m
noun nom m
noun numéro m
noun oncle m person male
noun pain m mass food
noun porte f
noun pour_cent m pl=pour_cent unit
noun problème m
noun roi m person male
noun rue f place
noun sœur f person female
noun vin m mass food
noun voiture f vehicle
