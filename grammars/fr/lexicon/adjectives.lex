adj à_carreaux invariable
adj à_couper_le_souffle invariable
adj à_court_terme invariable
adj à_destination de invariable
adj à_distance invariable
adj à_double_canon invariable
adj à_jour invariable
adj à_l'abri de invariable
adj à_l'aise invariable
adj à_la_mode invariable
adj à_la_retraite invariable
adj à_lire invariable
adj à_long_terme invariable
adj à_manches_longues invariable
adj à_plat invariable
adj à_plein_temps invariable
adj à_quatre_feuilles invariable
adj à_rayures invariable
adj à_sang_froid invariable
adj à_sec invariable
adj à_sens_unique invariable
adj à_succès invariable
adj à_temps_plein invariable
adj à_vendre invariable
adj à_venir invariable
adj à_voir invariable
adj abandonné
adj abasourdi
adj abattu
adj abdominal
adj abîmé
adj abominable
adj abondant
adj abordable
adj abrégé
adj abrupt
adj absent
adj absent de
adj absolu
adj absorbé par
adj abstrait
adj absurde
adj abusif
adj académique
adj acariâtre
adj acceptable
adj acceptable pour
adj accessible
adj accessible à
adj accidentel
adj accoutumé à
adj accro
adj accro à
adj accrocheur
adj accueillant
adj acharné
adj achevé
adj acide
adj acoustique
adj âcre
adj actif
adj actuel
adj adaptable
adj adapté
adj adapté à
adj addictif
adj additionnel
adj adéquat
adj adjacent
adj adjoint
adj administratif
adj admirable
adj admissible
adj admissible à
adj adolescent
adj adorable
adj adroit
adj adulte
adj adverse
adj aérien
adj affairé
adj affamé
adj affectueux
adj affirmé
adj affligé
adj affolé
adj affreux
adj africain
adj agaçant
adj agacé
adj agacé par
adj âgé
adj agité
adj agrammatical
adj agréable
adj agressif
adj agricole
adj aigre
adj aigri
adj aigu fem=aiguë
adj aiguisé
adj aimable
adj aimable avec
adj aîné
adj aisé
adj alcoolique
adj alcoolisé
adj aléatoire
adj alerte
adj algérien
adj alimentaire
adj alité
adj allemand
adj allergique
adj allergique à
adj alphabétique
adj alphabétisé
adj alternatif
adj altruiste
adj ambidextre
adj ambigu fem=ambiguë
adj ambitieux
adj amer
adj américain
adj ami avec
adj amical
adj amical avec
adj amoureux
adj amoureux de
adj ample
adj amusant
adj amusé
adj analphabète
adj analytique
adj ancien
adj anéanti
adj anglais
adj anglophone
adj angoissé
adj animé
adj annuel
adj anonyme
adj anorexique
adj anormal
adj antérieur
adj antipathique
adj antique
adj anxieux
adj apeuré
adj apparent
adj apparenté
adj apparenté à
adj appétissant
adj applicable
adj appliqué
adj apprécié de
adj apprivoisé
adj approfondi
adj approprié
adj approprié à
adj approximatif
adj apte à
adj aqueux
adj arabe
adj arbitraire
adj architectural
adj arctique
adj ardent
adj ardu
adj argenté
adj armé
adj arrière invariable
adj arriéré
adj arrogant
adj artificiel
adj artisanal
adj artistique
adj asiatique
adj asocial
adj assidu adverb=assidûment
adj assis
adj assoiffé
adj assourdissant
adj assuré
adj astucieux
adj athlétique
adj atomique
adj atroce
adj attachant
adj attaché à
adj attenant
adj attentif
adj attentionné
adj attirant
adj attiré par
adj attrayant
adj au_chômage invariable
adj au_courant invariable
adj au_courant de invariable
adj au_courant que invariable
adj audacieux
adj auditif
adj austère
adj australien
adj authentique
adj autiste
adj auto-infligé
adj autochtone
adj autodidacte
adj automatique
adj autorisé
adj autorisé à+inf
adj autoritaire
adj autre before
adj aux_anges invariable
adj aux_cheveux_blonds invariable
adj aux_cheveux_gris invariable
adj aux_cheveux_longs invariable
adj aux_commandes invariable
adj auxiliaire
adj avancé
adj avant invariable
adj avant-dernier before
adj avare
adj avarié
adj aventureux
adj aveugle adverb=aveuglément
adj avide
adj avide de
adj avisé
adj bâclé
adj balistique
adj bancal pl=bancals
adj barbant
adj barbare
adj barbu
adj bas fem=basse
adj basique
adj basque
adj basse_consommation invariable
adj battu
adj bavard
adj beau before
adj beige
adj bénéfique
adj bénéfique pour
adj bénéfique à
adj bénévole
adj béni
adj berbère
adj bête
adj biaisé
adj biblique
adj bien invariable
adj bien_assorti
adj bien_connu
adj bien_cuit
adj bien_élevé
adj bien_fait
adj bien_payé
adj bien_rémunéré
adj bien_réveillé
adj bienveillant
adj bienvenu
adj bilingue
adj bio invariable
adj biologique
adj bisexuel
adj bizarre subjunctive
adj blanc fem=blanche
adj blasé
adj blême
adj blessé
adj bleu pl=bleus
adj bleu_canard invariable
adj bleu_clair invariable
adj bleu_foncé invariable
adj blond
adj bloqué
adj boiteux
adj bon before comparative=meilleur adverb=bien
adj bon en before comparative=meilleur adverb=bien
adj bon à before comparative=meilleur adverb=bien
adj bon_marché invariable
adj bondé
adj borné
adj botanique
adj bouché
adj bouclé
adj bouddhiste
adj boueux
adj bouillant
adj bouilli
adj bouleversant
adj bouleversé
adj bourré
adj branché
adj branlant
adj brave
adj bref fem=brève adverb=brièvement
adj brésilien
adj brillant
adj brisé
adj britannique
adj bronzé
adj brûlant
adj brumeux
adj brun
adj brun_foncé invariable
adj brusque
adj brut
adj brutal
adj bruyant
adj bulgare
adj buté
adj buvable
adj cabossé
adj caché
adj cachottier
adj cahoteux
adj calé
adj calme
adj canadien
adj capable
adj capable de
adj capable de+inf
adj caractéristique
adj caractéristique de
adj cardiaque
adj caritatif
adj carré
adj casher invariable
adj cassé
adj catalan
adj catastrophique
adj catégorique
adj catholique
adj caucasien
adj célèbre
adj célèbre pour
adj célibataire
adj cellulaire
adj censé inf
adj central
adj cérébral
adj certain
adj certain de
adj certain que
adj certain si
adj chaleureux
adj chancelant
adj chanceux
adj chanceux de+inf
adj chanceux que subjunctive
adj chargé
adj chargé de
adj charismatique
adj charitable
adj charmant
adj châtain
adj chatouilleux
adj chaud
adj chauffé
adj chauve
adj cher adverb=cher
adj chiant
adj chic invariable
adj chilien
adj chimique
adj chinois
adj chirurgical
adj choquant
adj choqué
adj chouette
adj chrétien
adj chronique
adj chronophage
adj cinglant
adj cinglé
adj circonspect
adj circulaire
adj civil
adj civilisé
adj civique
adj clair
adj clair pour
adj clairsemé
adj clandestin
adj classique
adj claustrophobe
adj clément
adj climatique
adj climatisé
adj clos
adj cohérent
adj cohérent avec
adj coincé
adj colérique
adj collant
adj collectif
adj colombien
adj coloré
adj comestible
adj comique
adj commercial
adj commode adverb=commodément
adj commun adverb=communément
adj communiste
adj compact
adj comparable
adj comparable à
adj compatible
adj compatible avec
adj compétent
adj compétitif
adj complet fem=complète
adj complexe
adj compliqué
adj composé de
adj compréhensible
adj compréhensif
adj compris
adj compulsif
adj con
adj concentré
adj concentrique
adj concerné
adj concevable
adj concis
adj concret fem=concrète
adj condamné
adj condescendant
adj confiant
adj confiant que
adj confidentiel
adj conforme à
adj confortable
adj confus adverb=confusément
adj congelé
adj conjoint
adj connecté
adj connu
adj connu de
adj connu pour
adj consciencieux
adj conscient
adj conscient de
adj conscient que
adj consécutif
adj conseillé
adj conservateur
adj considérable
adj consigné
adj constant
adj consternant
adj consterné
adj constitutionnel
adj constructif
adj consultatif
adj contagieux
adj contemporain
adj content
adj content de
adj content de+inf
adj content que subjunctive
adj continu adverb=continûment
adj contradictoire
adj contraignant
adj contraint de+inf
adj contraire
adj contraire_à_l'éthique pl=contraires_à_l'éthique
adj contrariant
adj contrarié
adj contrarié par
adj contrarié que subjunctive
adj contre_nature invariable
adj contrefait
adj controversé
adj convaincant
adj convaincu
adj convaincu de
adj convaincu que
adj convenable
adj cool invariable
adj coopératif
adj coquin
adj cordial
adj coréen
adj coriace
adj corporel
adj corpulent
adj correct
adj correspondant
adj corrompu
adj côtier
adj coupable
adj coupable de
adj courageux
adj courant
adj courbe
adj courbé
adj court
adj courtois
adj coûteux
adj coutumier
adj couvert
adj couvert de
adj craintif
adj crasseux
adj créatif
adj crédible
adj crédule
adj crémeux
adj creux
adj crevé
adj criminel
adj critique
adj critique sur
adj cru
adj crucial
adj cruel
adj cruel avec
adj cubain
adj culinaire
adj culturel
adj cupide
adj curable
adj curieux
adj curieux de
adj curieux de+inf
adj curieux si
adj cynique
adj d'à_côté invariable
adj d'accord invariable
adj d'âge_moyen invariable
adj d'âge_mûr invariable
adj d'alors invariable
adj d'argent invariable
adj d'en_face invariable
adj d'entreprise invariable
adj d'État invariable
adj d'intérieur invariable
adj d'occasion invariable
adj d'or invariable
adj d'origine invariable
adj d'un_jour invariable
adj d'une_journée invariable
adj d'usage invariable
adj daltonien
adj damné
adj dangereux
adj dangereux pour
adj danois
adj dans_l'attente invariable
adj dans_l'erreur invariable
adj dans_le_besoin invariable
adj dans_le_pétrin invariable
adj dans_les_vapes invariable
adj de_base invariable
adj de_bois invariable
adj de_bon_goût invariable
adj de_bon_voisinage invariable
adj de_bonne_humeur invariable
adj de_cinq_heures invariable
adj de_couleur invariable
adj de_deux_ans invariable
adj de_devant invariable
adj de_dix_minutes invariable
adj de_grande_portée invariable
adj de_haut_niveau invariable
adj de_haute_qualité invariable
adj de_l'époque invariable
adj de_l'est invariable
adj de_l'ouest invariable
adj de_longue_date invariable
adj de_mauvaise_humeur invariable
adj de_même_sexe invariable
adj de_pluie invariable
adj de_premier_ordre invariable
adj de_premier_plan invariable
adj de_première_classe invariable
adj de_qualité invariable
adj de_quatre_ans invariable
adj de_rechange invariable
adj de_retour invariable
adj de_routine invariable
adj de_sable invariable
adj de_second_ordre invariable
adj de_seconde_main invariable
adj de_secours invariable
adj de_sept_ans invariable
adj de_six_étages invariable
adj de_six_mois invariable
adj de_taille_moyenne invariable
adj de_toujours invariable
adj de_tous_les_jours invariable
adj de_travers invariable
adj de_trois_jours invariable
adj de_valeur invariable
adj débarrassé de
adj débile
adj débonnaire
adj débordé
adj debout invariable
adj débrouillard
adj décaféiné
adj décédé
adj décent
adj décevant
adj déchirant
adj déchiré
adj décidé à+inf
adj décisif
adj décolleté
adj déconcerté
adj décontenancé
adj décontracté
adj décoratif
adj découragé
adj décourageant
adj déçu
adj déçu de
adj déçu par
adj déçu que subjunctive
adj dédié
adj défectueux
adj défendu
adj défensif
adj défini
adj définitif
adj défoncé
adj défunt
adj dégagé
adj dégoûtant
adj dégoûté
adj dégueulasse
adj délavé
adj délibéré
adj délicat
adj délicieux
adj délirant
adj déloyal
adj dément
adj demi before
adj démocratique
adj démodé
adj dense adverb=densément
adj dentaire
adj dénué de
adj dépassé
adj dépendant
adj dépendant de
adj déplacé
adj déplorable
adj dépourvu de
adj dépressif
adj déprimant
adj déprimé
adj déraisonnable
adj dernier before
adj déroutant
adj dérouté
adj désaccordé
adj désagréable
adj désarmé
adj désemparé
adj désert
adj désespéré
adj désintéressé
adj désirable
adj désireux de+inf
adj désobéissant
adj désobligeant
adj désolé
adj désolé de
adj désolé de+inf
adj désolé pour
adj désolé que subjunctive
adj désordonné
adj désorganisé
adj désorienté
adj desserré
adj déstabilisant
adj destiné à
adj destiné à+inf
adj destructeur
adj détaillé
adj détaxé
adj détendu
adj déterminé
adj déterminé à+inf
adj détesté
adj deuxième_plus_grand before
adj dévastateur
adj dévasté
adj déverrouillé
adj dévot
adj dévoué
adj diabétique
adj diabolique
adj diagonal
adj différent
adj différent de
adj difficile
adj digestif
adj digne
adj digne de
adj digne_de_confiance pl=dignes_de_confiance
adj dingue
adj dingue de
adj diplomate
adj diplomatique
adj direct
adj discipliné
adj discret fem=discrète
adj discutable
adj disparu
adj dispersé
adj disponible
adj disposé
adj disposé à+inf
adj distant
adj distinct
adj distinctif
adj distingué
adj distrait
adj divers before
adj diversifié
adj divertissant
adj divin
adj divorcé
adj domestique
adj dommage invariable subjunctive
adj doré
adj double
adj doué
adj doué en
adj doué pour
adj douillet
adj douloureux
adj douteux subjunctive
adj doux fem=douce
adj dramatique
adj drastique
adj dressé
adj droit
adj droitier
adj drôle
adj dû fem=due pl=dus
adj du_bas invariable
adj du_coin invariable
adj du_haut invariable
adj du_milieu invariable
adj du_nord invariable
adj du_sud invariable
adj dubitatif
adj dur adverb=dur
adj durable
adj duveteux
adj dynamique
adj éblouissant
adj écologique
adj économe
adj économique
adj écossais
adj écrasant
adj écrit
adj éducatif
adj éduqué
adj efficace
adj effiloché
adj effrayant
adj effrayé
adj effrayé de+inf
adj effrayé par
adj effronté
adj effroyable
adj égal
adj égal à
adj égaré
adj égocentrique
adj égoïste
adj égyptien
adj éhonté
adj élaboré
adj élancé
adj élastique
adj électoral
adj électrique
adj électronique
adj élégant
adj élémentaire
adj élevé
adj éligible
adj éloigné
adj éloquent
adj emballé
adj embarrassant
adj embarrassant pour
adj embarrassé
adj embêtant
adj éméché
adj émerveillé par
adj éminent
adj émotif
adj émotionnel
adj émoussé
adj émouvant
adj empathique
adj empli de
adj employé
adj ému
adj en_argent invariable
adj en_attente invariable
adj en_avance invariable
adj en_bois invariable
adj en_boîte invariable
adj en_bonne_santé invariable
adj en_charge de invariable
adj en_chef invariable
adj en_colère invariable
adj en_colère après invariable
adj en_colère contre invariable
adj en_colère que invariable subjunctive
adj en_conserve invariable
adj en_cours invariable
adj en_désordre invariable
adj en_direct invariable
adj en_droit de+inf invariable
adj en_état_d'arrestation invariable
adj en_état_d'ivresse invariable
adj en_état_de_naviguer invariable
adj en_faillite invariable
adj en_feu invariable
adj en_forme invariable
adj en_forme_de_cœur invariable
adj en_lambeaux invariable
adj en_ligne invariable
adj en_mesure de+inf invariable
adj en_noir_et_blanc invariable
adj en_or invariable
adj en_panne invariable
adj en_parfaite_santé invariable
adj en_phase_terminale invariable
adj en_plus invariable
adj en_promotion invariable
adj en_retard invariable
adj en_rogne invariable
adj en_route pour invariable
adj en_sécurité invariable
adj en_solde invariable
adj en_sous-effectif invariable
adj en_spirale invariable
adj en_stock invariable
adj en_sueur invariable
adj en_surpoids invariable
adj en_suspens invariable
adj en_vente invariable
adj en_vie invariable
adj en_vigueur invariable
adj en_voie_de_disparition invariable
adj enceinte
adj enchanté
adj enchanté de+inf
adj enclin à
adj enclin à+inf
adj encombrant
adj encombré
adj encourageant
adj endetté
adj endolori
adj endommagé
adj endormi
adj énergique
adj énervant
adj énervé
adj énervé contre
adj enfantin
adj enflé
adj enfumé
adj engourdi
adj énigmatique
adj enjoué
adj enneigé
adj ennuyant
adj ennuyé
adj ennuyeux
adj énorme adverb=énormément
adj enragé
adj enroué
adj ensanglanté
adj ensoleillé
adj ensommeillé
adj entêté
adj enthousiasmé par
adj enthousiaste
adj entiché
adj entiché de
adj entier
adj entraînant
adj entrant
adj entrouvert
adj envieux
adj envieux de
adj environnant
adj environnemental
adj envoûté
adj épais fem=épaisse
adj éparpillé
adj éperdument_amoureux
adj éphémère
adj épicé
adj épineux
adj épique
adj époustouflant
adj épouvantable
adj épris de
adj éprouvant
adj épuisant
adj épuisé
adj équilibré
adj équipé de
adj équitable
adj équivalent
adj équivalent à
adj équivoque
adj éreinté
adj ergonomique
adj errant
adj erroné
adj escarpé
adj espagnol
adj espiègle
adj essentiel subjunctive
adj essentiel pour
adj essentiel à
adj esseulé
adj essoufflé
adj est invariable
adj étanche
adj étasunien
adj étatique
adj étatsunien
adj éteint
adj étendu
adj éternel
adj ethnique
adj étonnant subjunctive
adj étonné
adj étonné de
adj étonné de+inf
adj étonné par
adj étonné que subjunctive
adj étouffant
adj étourdi
adj étrange subjunctive
adj étranger
adj étroit
adj européen
adj évasif
adj éveillé
adj éventuel
adj évident
adj évitable
adj exact
adj exagéré
adj excédentaire
adj excellent
adj excentrique
adj exceptionnel
adj excessif
adj excitant
adj excité
adj excité par
adj exécrable
adj exempt de
adj exhaustif
adj exigeant
adj exigeant sur
adj exigu fem=exiguë
adj existant
adj expérimenté
adj expiré
adj explicite
adj explosif
adj exquis
adj extatique
adj exténué
adj extérieur
adj externe
adj extraordinaire
adj extraterrestre
adj extravagant
adj extraverti
adj extrême
adj extrémiste
adj fabuleux
adj fâché
adj fâché avec
adj fâché contre
adj fâché de
adj fâché que subjunctive
adj facile
adj facile_à_vivre pl=faciles_à_vivre
adj factice
adj facultatif
adj fade
adj faible
adj fainéant
adj faisable
adj fait pour
adj fameux
adj familiarisé avec
adj familier
adj familier avec
adj familier à
adj fanatique
adj fané
adj fantasque
adj fantastique
adj fascinant
adj fasciné
adj fasciné par
adj fastidieux
adj fatal pl=fatals
adj fatigant
adj fatigué
adj fatigué de
adj fatigué de+inf
adj fauché
adj fautif
adj faux before fem=fausse
adj favorable
adj favori fem=favorite
adj fédéral
adj femelle
adj féminin
adj féministe
adj ferme
adj fermé
adj féroce
adj fertile
adj fervent
adj feuillu
adj fiable
adj fiancé
adj fiancé avec
adj fiancé à
adj fichu before
adj fidèle
adj fidèle à
adj fier
adj fier de
adj fier de+inf
adj fier que subjunctive
adj fiévreux
adj figuré
adj fin
adj final
adj financier
adj fini
adj finlandais
adj finnois
adj fiscal
adj fixe
adj flambant_neuf
adj flasque
adj flatté
adj flatteur fem=flatteuse
adj flexible
adj flippant
adj floral
adj flou
adj fluide
adj fluorescent
adj follement_amoureux
adj foncé
adj fondamental
adj forcé de+inf
adj formel
adj formidable
adj fort adverb=fort
adj fort en adverb=fort
adj fortuné
adj fossile
adj fou fem=folle
adj fou de fem=folle
adj fouineur
adj fourbe
adj foutu before
adj fragile
adj frais fem=fraîche
adj franc fem=franche
adj franc avec fem=franche
adj français
adj francophone
adj frappant
adj freelance
adj frêle
adj frénétique
adj fréquent
adj friand de
adj frisé
adj frisquet
adj frit
adj froid
adj frugal
adj frustrant
adj frustré
adj fugace
adj fumé
adj furax invariable
adj furibond
adj furieux
adj furieux contre
adj futé
adj futile
adj futur before
adj gagnant
adj gai
adj gallois
adj gaspilleur
adj gâté
adj gauche
adj gaucher
adj gay
adj géant
adj gelé
adj gênant
adj gênant pour
adj gêné
adj général
adj généreux
adj générique
adj génial
adj gentil fem=gentille adverb=gentiment
adj gentil avec fem=gentille adverb=gentiment
adj gercé
adj germanique
adj germanophone
adj gigantesque
adj glacé
adj glacial
adj glauque
adj glissant
adj global
adj gonflable
adj gonflé
adj gothique
adj goudronné
adj gourmand
adj gouvernemental
adj gracieux
adj graduel
adj graisseux
adj grammatical
adj grand before
adj grandeur_nature invariable
adj grandiose
adj graphique
adj gras fem=grasse
adj grassouillet
adj gratifiant
adj gratuit
adj grave
adj grec fem=grecque
adj grillé
adj grincheux
adj gris
adj grognon
adj gros before fem=grosse
adj grossier
adj grossier avec
adj grotesque
adj guérissable
adj habile
adj habile à
adj habilité à+inf
adj habillé
adj habitué à
adj habitué à+inf
adj habituel
adj haï h
adj haineux h
adj handicapé h
adj hâtif h
adj haut h
adj hautain h
adj hebdomadaire
adj hébété
adj hébraïque
adj hébreu fem=hébraïque
adj herbeux
adj hermétique
adj héroïque
adj hésitant
adj hétéro
adj heureux
adj heureux avec
adj heureux de
adj heureux de+inf
adj heureux que subjunctive
adj hideux h
adj hiérarchique
adj hilarant
adj hirsute
adj historique
adj hollandais h
adj homosexuel
adj hongrois h
adj honnête
adj honnête avec
adj honorable
adj honoré
adj honteux h
adj honteux de h
adj honteux de+inf h
adj horaire
adj horizontal
adj horrible
adj horrifié
adj hors_de_prix invariable h
adj hors_de_propos invariable h
adj hors_ligne invariable h
adj hors_service invariable h
adj hors_taxes invariable h
adj hospitalier
adj hostile
adj houleux h
adj huileux
adj humain
adj humanitaire
adj humanoïde
adj humble
adj humide
adj humiliant
adj humoristique
adj hybride
adj hygiénique
adj hyperactif
adj hyperlaxe
adj hypocrite
adj hypothétique
adj hystérique
adj idéal
adj identique
adj identique à
adj idiot
adj ignifuge
adj ignoble
adj ignorant
adj illégal
adj illettré
adj illicite
adj illimité
adj illisible
adj illogique
adj imaginable
adj imaginaire
adj imaginatif
adj imbattable
adj imbuvable
adj immangeable
adj immature
adj immédiat
adj immense adverb=immensément
adj imminent
adj immobile
adj immonde
adj immoral
adj immortel
adj immunisé
adj immunisé contre
adj impair
adj impardonnable
adj impartial
adj impatient
adj impatient de+inf
adj impayé
adj impeccable
adj impensable
adj impératif
adj imperméable
adj impertinent
adj impitoyable
adj implacable
adj impliqué
adj impliqué dans
adj impoli
adj impoli avec
adj impopulaire
adj important
adj important pour
adj importun
adj imposant
adj impossible subjunctive
adj impressionnable
adj impressionnant
adj impressionné
adj impressionné par
adj imprévisible
adj imprévu
adj improbable subjunctive
adj improductif
adj impropre
adj impropre à
adj imprudent
adj impudent
adj impuissant
adj impulsif
adj inacceptable
adj inaccessible
adj inachevé
adj inactif
adj inadapté
adj inadapté à
adj inadéquat
adj inamical
adj inaperçu
adj inapproprié
adj inapte
adj inapte à
adj inattendu
adj incapable
adj incapable de
adj incapable de+inf
adj incertain
adj incertain si
adj inchangé
adj inclus
adj incohérent
adj incolore
adj incomparable
adj incompétent
adj incomplet fem=incomplète
adj incompréhensible
adj inconfortable
adj inconnu
adj inconnu de
adj inconscient
adj inconsolable
adj incontrôlable
adj inconvenant
adj incorrect
adj incroyable
adj inculte
adj incurable
adj incurvé
adj indécent
adj indécis
adj indemne
adj indéniable
adj indépendant
adj indépendant de
adj indescriptible
adj indésirable
adj indien
adj indifférent
adj indifférent à
adj indigène
adj indigne
adj indigne de
adj indigné
adj indigné par
adj indirect
adj indiscret fem=indiscrète
adj indispensable subjunctive
adj indisponible
adj indisposé
adj individuel
adj indolore
adj indonésien
adj indulgent
adj industriel
adj inébranlable
adj inébranlé
adj inefficace
adj inégal
adj inestimable
adj inévitable
adj inexact
adj inexcusable
adj inexpérimenté
adj inexpliqué
adj inexploré
adj infaillible
adj infantile
adj infatigable
adj infect
adj infecté
adj infectieux
adj inférieur
adj inférieur à
adj infidèle
adj infiltré
adj infime
adj infini
adj inflammable
adj inflexible
adj influençable
adj influent
adj infondé
adj informel
adj infructueux
adj ingénieux
adj ingrat
adj inhabité
adj inhabituel
adj inhumain
adj inimaginable
adj inintéressant
adj ininterrompu
adj initial
adj injoignable
adj injurieux
adj injuste subjunctive
adj inné
adj innocent
adj innombrable
adj innovant
adj inoffensif
adj inopiné
adj inopportun
adj inoubliable
adj inouï
adj inquiet fem=inquiète
adj inquiet de fem=inquiète
adj inquiet pour fem=inquiète
adj inquiet que fem=inquiète subjunctive
adj inquiétant
adj insatiable
adj insatisfaisant
adj insatisfait
adj insatisfait de
adj insensé
adj insensible
adj inséparable
adj insidieux
adj insignifiant
adj insistant
adj insociable
adj insolent
adj insolite
adj insonorisé
adj insouciant
adj insoutenable
adj inspirant
adj instable
adj instantané
adj instinctif
adj instructif
adj instruit
adj instrumental
adj insuffisant
adj insultant
adj insupportable
adj insurmontable
adj intact
adj intégral
adj intégrant
adj intellectuel
adj intelligent
adj intemporel
adj intense adverb=intensément
adj intensif
adj intentionnel
adj interactif
adj interdit
adj intéressant
adj intéressé
adj intéressé par
adj intéressé à
adj intérieur
adj interloqué
adj intermédiaire
adj interminable
adj international
adj interne
adj intime
adj intimidant
adj intolérant
adj intolérant_au_lactose invariable
adj intraduisible
adj intrépide
adj intrigant
adj intrigué
adj introverti
adj inutile
adj inutilisé
adj invaincu
adj invalide
adj inventif
adj inverse
adj invétéré
adj invincible
adj invisible
adj involontaire
adj invraisemblable
adj irlandais
adj ironique
adj irrationnel
adj irréaliste
adj irréfléchi
adj irrégulier
adj irremplaçable
adj irréparable
adj irréprochable
adj irrésistible
adj irrésolu
adj irrespectueux
adj irresponsable
adj irréversible
adj irritable
adj irritant
adj irrité
adj islandais
adj isolé
adj italien
adj ivre
adj jaloux fem=jalouse
adj jaloux de fem=jalouse
adj japonais
adj jaune
adj jetable
adj jeune before
adj joignable
adj joli before
adj joueur
adj joufflu
adj journalier
adj joyeux
adj judiciaire
adj judicieux
adj juif
adj juridique
adj juste
adj juste avec
adj juste pour
adj justifié
adj juteux
adj juvénile
adj kabyle
adj kaki invariable
adj kurde
adj lâche
adj laid
adj lamentable
adj large
adj las fem=lasse
adj las de fem=lasse
adj lassant
adj lassé de
adj latin
adj légal
adj légendaire
adj léger
adj légitime
adj lent
adj létal
adj lettré
adj levé
adj libéral
adj libre
adj libre de
adj lié
adj lié à
adj limité
adj liquide
adj lisible
adj lisse
adj littéraire
adj littéral
adj livide
adj local
adj logique
adj loin invariable
adj lointain
adj long before fem=longue
adj louable
adj louche
adj lourd
adj loyal
adj lucratif
adj lugubre
adj lumineux
adj lunaire
adj lunatique
adj luxueux
adj luxuriant
adj macabre
adj macho invariable
adj magique
adj magnétique
adj magnifique
adj maigre
adj maigrichon
adj maison invariable
adj majestueux
adj majeur fem=majeure
adj mal invariable
adj mal_à_l'aise invariable
adj mal_préparé
adj mal_préparé à
adj malade
adj maladroit
adj malchanceux
adj mâle
adj maléfique
adj malheureux
adj malhonnête
adj malin fem=maligne
adj malpoli
adj malsain
adj malveillant
adj manifeste
adj manquant
adj manuel
adj manuscrit
adj marécageux
adj marié
adj marié avec
adj marié à
adj marin
adj maritime
adj marrant
adj marron invariable
adj marron_foncé invariable
adj masculin
adj massif
adj matérialiste
adj matériel
adj maternel
adj mathématique
adj matinal
adj mature
adj maudit before
adj mauvais before comparative=pire adverb=mal
adj mauvais en before comparative=pire adverb=mal
adj maximal
adj maximum invariable
adj mécanique
adj méchant
adj méchant avec
adj mécontent
adj mécontent de
adj médical
adj médico-légal
adj médiéval
adj médiocre
adj méditerranéen
adj médium
adj méfiant
adj méfiant avec
adj mélancolique
adj mélangé
adj mêlé à
adj mélodramatique
adj même before
adj mémorable
adj menacé
adj mensuel
adj mental
adj méprisant
adj méridional
adj merveilleux
adj mesquin
adj météorologique
adj méticuleux
adj métrique
adj meublé
adj mexicain
adj mi-long fem=mi-longue
adj mignon
adj militaire
adj minable
adj mince
adj mineur fem=mineure
adj minimal
adj minime
adj minimum invariable
adj minuscule
adj minutieux
adj misérable
adj miséricordieux
adj miteux
adj mitigé
adj mixte
adj mobile
adj moche
adj modéré
adj moderne
adj modeste
adj moelleux
adj moindre before
adj moisi
adj moite
adj mondial
adj mondialement_célèbre
adj mondialement_connu
adj monotone
adj montagneux
adj moral
adj morne
adj morose
adj mort
adj mortel
adj mortifié
adj motivé
adj mou fem=molle
adj mouillé
adj mouvementé
adj moyen
adj muet
adj multicolore
adj multilingue
adj multiple
adj municipal
adj mûr
adj musclé
adj musculaire
adj musical
adj musulman
adj mutuel
adj myope
adj mystérieux
adj naïf
adj narquois
adj natal pl=natals
adj natif
adj national
adj nationaliste
adj nature invariable
adj naturel subjunctive
adj nauséeux
adj nautique
adj navré
adj navré de+inf
adj navré que subjunctive
adj né
adj nécessaire subjunctive
adj nécessiteux
adj néerlandais
adj néfaste
adj négatif
adj négligé
adj négligent
adj négociable
adj neigeux
adj nerveux
adj nerveux pour
adj net
adj neuf
adj neutre
adj névrosé
adj nippon
adj nocif
adj nocif pour
adj nocturne
adj noir
adj noir_et_blanc invariable
adj nombreux before
adj non_affecté
adj non_alcoolisé
adj non_armé
adj non_assuré
adj non_découvert
adj non_dit
adj non_entendu
adj non_imposable
adj non_invité
adj non_marié
adj non_meublé
adj non_ouvert
adj non_partagé
adj non_rémunéré
adj non_résolu
adj non_verbal
adj non-fumeur invariable
adj nonchalant
adj nord invariable
adj normal subjunctive
adj norvégien
adj nostalgique
adj notable
adj notoire
adj nourrissant
adj nouveau before
adj nouveau pour before
adj nouveau-né
adj novateur
adj nu
adj nuageux
adj nucléaire
adj nuisible
adj nuisible à
adj nul fem=nulle
adj nul en fem=nulle
adj numérique
adj nutritif
adj obéissant
adj obèse
adj objectif
adj obligatoire
adj obligé de+inf
adj obscène
adj obscur adverb=obscurément
adj obsédé
adj obsédé par
adj observateur
adj obsolète
adj obstiné
adj occasionnel
adj occidental
adj occupé
adj occupé avec
adj occupé par
adj occupé à
adj odieux
adj offensant
adj offensé
adj offensif
adj officiel
adj oisif
adj OK invariable
adj olympique
adj ombrageux
adj omniscient
adj onéreux
adj opérationnel
adj opportun adverb=opportunément
adj opposé
adj optimiste
adj optionnel
adj optique
adj orageux
adj oral
adj orange invariable
adj ordinaire
adj ordonné
adj organique
adj organisé
adj orgueilleux
adj oriental
adj original
adj originel
adj orthodoxe
adj osé
adj oublieux
adj ouest invariable
adj outré
adj ouvert
adj ouvert à
adj pacifique
adj pair
adj paisible
adj pâle
adj palpitant
adj panoramique
adj parallèle
adj parallèle à
adj paralysé
adj parano
adj paranoïaque
adj paraplégique
adj pare-balles invariable
adj pareil
adj parental
adj paresseux
adj parfait
adj parfait pour
adj parlementaire
adj parti
adj partial
adj particulier
adj partiel
adj pas_cher
adj passé
adj passif
adj passionnant
adj passionné
adj passionné de
adj paternel
adj pathétique
adj patient
adj patient avec
adj paumé
adj pauvre
adj pavé
adj payable
adj pédagogique
adj péjoratif
adj pénal
adj pénible
adj pensif
adj perçant
adj percé
adj perceptible
adj perdu
adj performant
adj périlleux
adj périmé
adj permanent
adj permis
adj perplexe
adj persan
adj persistant
adj personnalisé
adj personnel
adj perspicace
adj persuadé
adj persuadé de
adj persuadé que
adj persuasif
adj pertinent
adj pertinent pour
adj pervers
adj pesant
adj pessimiste
adj petit before
adj peu_attrayant
adj peu_clair
adj peu_commun
adj peu_coûteux
adj peu_disposé à+inf
adj peu_familier
adj peu_fiable
adj peu_impressionné
adj peu_intéressé par
adj peu_judicieux
adj peu_naturel
adj peu_pratique
adj peu_probable subjunctive
adj peu_profond
adj peu_sincère
adj peu_sûr
adj peuplé
adj peureux
adj phénoménal
adj photogénique
adj photographique
adj physique
adj pieds_nus invariable
adj piégé
adj pieux
adj pingre
adj piquant
adj pitoyable
adj pittoresque
adj plaisant
adj plat
adj plausible
adj plein
adj plein de
adj plongé dans
adj plus_facile_à_dire_qu'à_faire invariable
adj pluvieux
adj poilu
adj pointilleux
adj pointilleux sur
adj pointu
adj polaire
adj poli
adj poli avec
adj politique
adj pollué
adj polonais
adj polyglotte
adj polyvalent
adj pompette
adj pompeux
adj ponctuel
adj populaire
adj populaire chez
adj portable
adj portatif
adj portugais
adj positif
adj possessif
adj possible subjunctive
adj postal
adj posthume
adj postopératoire
adj potable
adj potelé
adj potentiel
adj potentiellement_mortel
adj pourpre
adj pourri
adj poussiéreux
adj poussif
adj pragmatique
adj pratique
adj préalable
adj précédent
adj précieux
adj précipité
adj précis adverb=précisément
adj précoce
adj préférable subjunctive
adj préféré
adj préliminaire
adj prématuré
adj prémédité
adj premier before
adj préoccupé
adj préoccupé par
adj préparé
adj préparé à
adj préparé à+inf
adj près invariable
adj près de invariable
adj présent
adj présentable
adj présidentiel
adj présomptueux
adj présumé
adj prêt
adj prêt pour
adj prêt pour+inf
adj prêt à
adj prêt à+inf
adj prétendu before
adj prétentieux
adj prévenant
adj prévisible
adj prévu
adj primaire
adj primitif
adj principal
adj pris
adj privé
adj privilégié
adj probable
adj prochain before
adj proche
adj proche de
adj productif
adj proéminent
adj professionnel
adj profitable
adj profond adverb=profondément
adj progressif
adj progressiste
adj prometteur fem=prometteuse
adj prompt
adj prophétique
adj propice
adj propre before
adj propre à
adj prospère
adj protecteur
adj prothétique
adj provisoire
adj provocant
adj prudent
adj prudent avec
adj psychique
adj psychologique
adj public fem=publique
adj puéril
adj puissant
adj pulmonaire
adj punissable
adj pur
adj qualifié
adj qualifié pour
adj quelconque
adj querelleur
adj quotidien
adj racial
adj raciste
adj radical
adj radieux
adj radin
adj radioactif
adj raffiné
adj rafraîchi
adj rafraîchissant
adj raide
adj raisonnable
adj rance
adj rangé
adj rapide adverb=vite
adj rare subjunctive
adj rassasié
adj rassis
adj rassurant
adj rationnel
adj rauque
adj ravi
adj ravi de
adj ravi de+inf
adj ravi que subjunctive
adj ravissant
adj rayé
adj réactionnaire
adj réalisable
adj réaliste
adj rebelle
adj récent
adj rêche
adj réciproque
adj réconfortant
adj reconnaissable
adj reconnaissant
adj reconnaissant de
adj reconnaissant pour
adj reconnaissant que subjunctive
adj reconnaissant à
adj recouvert de
adj reculé
adj redevable
adj redevable à
adj redondant
adj redoutable
adj réel
adj réfléchissant
adj régional
adj regrettable subjunctive
adj régulier
adj relâché
adj relatif
adj relaxant
adj relié
adj religieux
adj remarquable
adj remplaçable
adj rempli de
adj remuant
adj renommé
adj renouvelable
adj rentable
adj répandu
adj réparé
adj répété
adj reposant
adj reposé
adj repoussant
adj répréhensible
adj représentatif
adj républicain
adj répugnant
adj réputé
adj réputé pour
adj requis
adj réservé
adj résistant
adj résolu
adj résolu à+inf
adj respectable
adj respecté
adj respectif
adj respectueux
adj respectueux_des_lois invariable
adj resplendissant
adj responsable
adj responsable de
adj restant
adj restreint
adj retardé
adj retentissant
adj réticent
adj réticent à+inf
adj retiré
adj retraité
adj réussi
adj revêche
adj réveillé
adj révolu
adj révolutionnaire
adj rhétorique
adj riche
adj riche en
adj ridicule
adj rigide
adj rigolo fem=rigolote
adj risible
adj risqué
adj robotique
adj robuste
adj rocheux
adj romain
adj romantique
adj rond
adj rose
adj rouge
adj rouge_vif invariable
adj rouillé
adj roux fem=rousse
adj royal
adj rude
adj rugueux
adj rural
adj rusé
adj russe
adj rustique
adj sablonneux
adj sacré
adj sage
adj saignant
adj sain
adj saint
adj saisonnier
adj sale
adj salé
adj sanglant
adj sanitaire
adj sans_abri invariable
adj sans_alcool invariable
adj sans_but invariable
adj sans_conviction invariable
adj sans_cœur invariable
adj sans_danger invariable
adj sans_défaut invariable
adj sans_défense invariable
adj sans_domicile invariable
adj sans_emploi invariable
adj sans_escale invariable
adj sans_espoir invariable
adj sans_fil invariable
adj sans_fin invariable
adj sans_fondement invariable
adj sans_gluten invariable
adj sans_imagination invariable
adj sans_importance invariable
adj sans_instruction invariable
adj sans_le_sou invariable
adj sans_nuages invariable
adj sans_paroles invariable
adj sans_partage invariable
adj sans_peur invariable
adj sans_pitié invariable
adj sans_rapport invariable
adj sans_rapport avec invariable
adj sans_réponse invariable
adj sans_scrupules invariable
adj sans_signification invariable
adj sans_sommeil invariable
adj sans_surveillance invariable
adj sans_tact invariable
adj sans_talent invariable
adj sans_valeur invariable
adj sans_voix invariable
adj sans-gêne invariable
adj saoudien
adj saoul
adj sarcastique
adj satisfaisant
adj satisfait
adj satisfait de
adj satisfait par
adj sauf
adj sauvage
adj savant
adj savonneux
adj savoureux
adj scandaleux
adj sceptique
adj scientifique
adj scintillant
adj scolaire
adj sec fem=sèche
adj séché
adj secondaire
adj secret fem=secrète
adj sécurisé
adj séduisant
adj semblable
adj semblable à
adj sénile
adj senior
adj sensationnel
adj sensé
adj sensible
adj sensible à
adj sentimental
adj séparé
adj septentrional
adj sérieux
adj serré
adj serviable
adj seul before
adj sévère
adj sévère avec
adj sexiste
adj sexuel
adj sexy invariable
adj sidéré
adj significatif
adj silencieux
adj similaire
adj similaire à
adj simple
adj simultané
adj sincère
adj singulier
adj sinistre
adj situé
adj slovaque
adj snob invariable
adj sobre
adj sociable
adj social
adj socialiste
adj soi-disant before invariable
adj soigné
adj soigneux
adj solaire
adj solennel
adj solidaire
adj solide
adj solitaire
adj soluble
adj sombre
adj somnolent
adj sophistiqué
adj sorabe
adj sortant
adj sot fem=sotte
adj soucieux
adj soucieux de+inf
adj soudain
adj souffrant
adj souhaitable subjunctive
adj soûl
adj soulagé
adj soulagé de+inf
adj soulagé que subjunctive
adj soumis
adj soupçonneux
adj soupe_au_lait invariable
adj souple
adj sourd
adj sournois
adj sous_couverture invariable
adj sous_le_choc invariable
adj sous-estimé
adj sous-payé
adj souterrain
adj souverain
adj soviétique
adj spacieux
adj spatial
adj spécial
adj spécialisé
adj spécifique
adj spectaculaire
adj spirituel
adj splendide
adj spontané
adj sportif
adj stable
adj standard invariable
adj statique
adj stimulant
adj stressant
adj stressé
adj strict
adj strict avec
adj studieux
adj stupéfait
adj stupéfait de
adj stupéfait que subjunctive
adj stupéfiant
adj stupide
adj subit
adj subjectif
adj submergé
adj subordonné
adj substantiel
adj subtil
adj sucré
adj sud invariable
adj sud-ouest invariable
adj suédois
adj suffisant
adj suicidaire
adj suisse
adj suivant
adj sujet à
adj super invariable
adj superbe
adj superficiel
adj superflu
adj supérieur
adj supérieur à
adj superstitieux
adj supplémentaire
adj supportable
adj sûr
adj sûr de
adj sûr que
adj sûr si
adj sur_mesure invariable
adj surélevé
adj surestimé
adj surfait
adj surgelé
adj surmené
adj surnaturel
adj surpeuplé
adj surprenant subjunctive
adj surpris
adj surpris de
adj surpris de+inf
adj surpris par
adj surpris que subjunctive
adj susceptible
adj susdit
adj suspect
adj suspicieux
adj svelte
adj symétrique
adj sympa
adj sympa avec
adj sympathique
adj synthétique
adj systématique
adj taciturne
adj tactique
adj talentueux
adj tamisé
adj tard invariable
adj tardif
adj taré
adj tatillon
adj technique
adj technologique
adj tel before
adj téméraire
adj temporaire
adj temporel
adj tenace
adj tendance invariable
adj tendre
adj tendu
adj tentant
adj tenté de+inf
adj tenu de+inf
adj terminal
adj terminé
adj terne
adj terre_à_terre invariable
adj terrestre
adj terrible
adj terrifiant
adj terrifié
adj têtu
adj thaï
adj thaïlandais
adj théorique
adj tiède
adj timide
adj tolérable
adj tolérant
adj tolérant avec
adj tordu
adj torse_nu invariable
adj tôt adverb=tôt
adj total
adj touchant
adj touché
adj tout_neuf
adj tout_noir
adj toxique
adj traditionnel
adj tragique
adj tranchant
adj tranquille
adj transgenre
adj transparent
adj traumatique
adj traumatisant
adj travailleur fem=travailleuse
adj tremblant
adj trempé
adj trépidant
adj très_respecté
adj trimestriel
adj triple
adj triste subjunctive
adj triste de
adj triste que subjunctive
adj tristement_célèbre pour
adj trivial
adj troisième_plus_grand before
adj trompeur
adj trop_confiant
adj tropical
adj troublant
adj troublé
adj turc fem=turque
adj turquoise invariable
adj typique
adj typique de
adj tyrannique
adj ukrainien
adj ultérieur
adj ultime
adj ultraviolet
adj un_jeu_d'enfant invariable
adj unanime
adj uni
adj uniforme adverb=uniformément
adj unilatéral
adj unique
adj universel
adj universitaire
adj urbain
adj urgent subjunctive
adj usagé
adj utile
adj utile à
adj utilisé
adj vacant
adj vague
adj vaillant
adj vain
adj valable
adj valide
adj vaniteux
adj variable
adj varié
adj vaseux
adj vaste
adj végane
adj végétalien
adj végétarien
adj velu
adj vénéneux
adj venimeux
adj venteux
adj verbal
adj verdâtre
adj verglacé
adj véridique
adj véritable
adj verrouillé
adj versé dans
adj vert
adj vert_clair invariable
adj vert_foncé invariable
adj vertical
adj vertueux
adj vêtu
adj veuf
adj vexé
adj vicieux
adj victorien
adj victorieux
adj vide
adj vieillissant
adj vierge
adj vietnamien
adj vieux before fem=vieille
adj vieux_jeu invariable
adj vif
adj vigilant
adj vigoureux
adj vil
adj vilain
adj violent
adj violet
adj viral
adj virtuel
adj visible
adj vital
adj vivant
adj vocal
adj voisin
adj volcanique
adj volé
adj volontaire
adj volumineux
adj vorace
adj voyant
adj vrai before
adj vraisemblable
adj vulgaire
adj vulnérable
adj vulnérable à
adj yiddish invariable h
