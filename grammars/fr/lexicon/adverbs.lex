adv à_bien_des_égards sentence
adv à_bord place
adv à_bout_de_souffle manner
adv à_cause_d'elle sentence
adv à_cause_de_lui sentence
adv à_cause_de_moi sentence
adv à_cause_de_nous sentence
adv à_cause_de_toi sentence
adv à_cause_de_vous sentence
adv à_ce_moment-là time
adv à_cet_égard sentence
adv à_cette_époque time
adv à_cette_époque-là time
adv à_chaque_fois time
adv à_cheval manner
adv à_contrecœur manner
adv à_côté place
adv à_coup_sûr sentence
adv à_demi degree
adv à_dessein manner
adv à_deux_reprises time degree
adv à_dîner time
adv à_dire_vrai sentence
adv à_distance place
adv à_domicile place
adv à_droite place direction degree
adv à_gauche direction place
adv à_haute_voix manner
adv à_jamais time
adv à_juste_titre sentence
adv à_l'arrière place
adv à_l'aube time
adv à_l'avance time
adv à_l'avenir time
adv à_l'école place direction
adv à_l'envers manner direction
adv à_l'époque time
adv à_l'est direction
adv à_l'étage place direction
adv à_l'étranger place direction
adv à_l'extérieur place direction
adv à_l'heure time
adv à_l'heure_actuelle time
adv à_l'heure_qu'il_est time
adv à_l'improviste manner
adv à_l'instant time
adv à_l'intérieur direction place
adv à_l'inverse manner
adv à_l'occasion frequency
adv à_l'origine sentence
adv à_l'ouest direction
adv à_l'unisson manner
adv à_la_campagne place
adv à_la_dernière_minute time
adv à_la_fin time
adv à_la_fois time
adv à_la_hâte manner
adv à_la_longue time
adv à_la_main manner
adv à_la_maison place direction
adv à_la_place sentence manner
adv à_la_radio place
adv à_la_télé place
adv à_la_télévision place
adv à_long_terme time sentence
adv à_longueur_de_journée time
adv à_ma_connaissance sentence
adv à_maintes_reprises time frequency
adv à_mi-chemin place
adv à_mi-temps manner
adv à_midi time
adv à_minuit time
adv à_moitié early degree
adv à_mon_avis sentence
adv à_mort manner
adv à_nouveau time
adv à_part manner direction
adv à_partir_de_là time
adv à_partir_de_maintenant time
adv à_partir_de_zéro manner
adv à_peine early frequency degree
adv à_peu_près degree focus
adv à_pied manner
adv à_plat_ventre manner
adv à_plein_temps manner
adv à_plusieurs_reprises time frequency
adv à_poings_fermés manner
adv à_première_vue manner sentence
adv à_présent time
adv à_propos sentence
adv à_proprement_parler sentence
adv à_proximité place
adv à_reculons direction
adv à_savoir sentence
adv à_son_avis sentence
adv à_strictement_parler sentence
adv à_temps time
adv à_temps_partiel manner
adv à_temps_plein manner
adv à_terme sentence
adv à_ton_avis sentence
adv à_tort frequency manner
adv à_tout_hasard sentence
adv à_tout_instant time
adv à_tout_moment time
adv à_tout_prix manner
adv à_travers direction
adv à_trois_reprises time
adv à_vie time
adv à_voix_haute manner
adv à_votre_avis sentence
adv à_vrai_dire sentence
adv abondamment manner
adv absolument degree frequency
adv accidentellement frequency
adv actuellement time frequency
adv affreusement degree
adv agréablement degree
adv ailleurs place direction
adv aimablement frequency
adv ainsi manner direction sentence
adv aisément manner frequency
adv alors degree sentence time
adv alors_seulement time
adv alternativement manner
adv amèrement manner
adv anciennement frequency
adv année_après_année time
adv annuellement time
adv anormalement degree
adv apparemment sentence degree
adv approximativement focus
adv après time
adv après_ça time
adv après_cela time
adv après_l'école time
adv après_le_travail time
adv après_les_cours time
adv après_tout sentence
adv après-demain time
adv assez early manner degree frequency sentence
adv assurément frequency sentence
adv attentivement manner
adv au_besoin sentence
adv au_boulot place direction
adv au_cas_où sentence
adv au_centre-ville place direction
adv au_cinéma direction
adv au_commencement time
adv au_contraire sentence
adv au_cours_de_la_journée time
adv au_début time
adv au_départ time
adv au_dernier_moment time
adv au_dîner time
adv au_fait sentence
adv au_fil_des_années time
adv au_fil_des_ans time
adv au_fil_du_temps time
adv au_final time
adv au_fond place sentence
adv au_fur_et_à_mesure frequency
adv au_hasard manner
adv au_jour_le_jour manner
adv au_juste focus manner
adv au_large place
adv au_lieu_de_cela sentence manner
adv au_lit place direction
adv au_loin direction place
adv au_matin time
adv au_maximum focus
adv au_même_moment time
adv au_mieux focus sentence
adv au_milieu place
adv au_milieu_de_la_nuit time
adv au_moins focus sentence
adv au_monde place
adv au_nord direction
adv au_passage manner
adv au_pied_levé manner
adv au_pire sentence
adv au_plus focus
adv au_plus_tard time
adv au_plus_tôt time
adv au_plus_vite time
adv au_préalable time
adv au_premier_coup_d'œil sentence
adv au_premier_regard manner
adv au_régime manner
adv au_sérieux manner degree sentence
adv au_sommet place
adv au_sud direction
adv au_téléphone place
adv au_temps_jadis time
adv au_total sentence
adv au_travail place direction
adv au_tribunal place
adv au-dehors place direction
adv au-dessous place
adv au-dessus place
adv aucunement negative frequency
adv aujourd'hui time
adv auparavant time
adv aussi degree sentence frequency focus
adv aussi_souvent_que_possible time
adv aussi_vite_que_possible manner
adv aussitôt time frequency
adv aussitôt_que_possible time
adv autant early manner
adv autant_que_je_sache sentence
adv autant_que_possible manner
adv automatiquement manner
adv autour direction place focus
adv autre_part place direction
adv autrefois time frequency
adv autrement manner sentence
adv autrement_dit sentence
adv aux_alentours direction place focus
adv avant time
adv avant_longtemps time
adv avant_tout sentence
adv avant-hier time
adv avec_certitude sentence manner
adv avec_difficulté manner
adv avec_incrédulité manner
adv avec_le_recul sentence
adv avec_le_temps time
adv avec_modération manner
adv avec_plaisir manner
adv avec_précaution manner
adv avec_soin manner
adv avec_un_peu_de_chance sentence
adv aveuglément manner
adv beaucoup early degree manner
adv beaucoup_trop early degree
adv bien early degree manner
adv bien_des_fois time
adv bien_entendu sentence
adv bien_sûr sentence
adv bien_trop degree
adv bientôt time
adv bizarrement sentence
adv bras_dessus_bras_dessous manner
adv bref sentence
adv brièvement manner
adv brusquement frequency sentence
adv bruyamment manner
adv c'est_pourquoi sentence
adv çà_et_là place
adv calmement manner
adv carrément degree
adv ce_faisant manner
adv ce_matin time
adv ce_mois-ci time
adv ce_soir time
adv cent_fois time
adv cependant sentence
adv certainement frequency sentence
adv certes frequency sentence
adv ces_derniers_temps time
adv ces_jours-ci time
adv ces_temps-ci time
adv cet_après-midi time
adv cette_année time
adv cette_après-midi time
adv cette_fois time
adv cette_fois-ci time
adv cette_nuit time
adv cette_semaine time
adv chaleureusement manner
adv chaque_année time
adv chaque_fois time
adv chaque_jour time
adv chaque_matin time
adv chaque_mois time
adv chaque_nuit time
adv chaque_semaine time
adv chaque_soir time
adv chaudement manner
adv chez_soi place
adv ci-dessous place
adv ci-dessus place
adv cinq_fois time
adv cinq_sur_cinq manner
adv clairement sentence manner
adv comme_auparavant manner
adv comme_avant manner
adv comme_ça manner
adv comme_ceci manner
adv comme_cela manner
adv comme_convenu manner
adv comme_d'habitude sentence
adv comme_il_faut manner
adv comme_neuf manner
adv comme_prévu sentence manner
adv comme_promis manner
adv comme_suit manner
adv comme_toujours sentence
adv communément frequency
adv complètement early degree frequency
adv considérablement degree
adv constamment frequency
adv continuellement frequency
adv convenablement manner
adv correctement manner
adv côte_à_côte manner
adv couramment manner frequency
adv coûte_que_coûte manner
adv curieusement sentence
adv d'abord time
adv d'abord_et_avant_tout sentence
adv d'affilée manner
adv d'ailleurs sentence
adv d'année_en_année time
adv d'après_moi sentence
adv d'autant_plus degree
adv d'autre manner
adv d'autre_part sentence
adv d'avance time
adv d'avant_en_arrière direction
adv d'habitude frequency
adv d'ici place
adv d'ici_là time
adv d'ici_peu time
adv d'occasion manner
adv d'ordinaire frequency
adv d'un_autre_côté sentence
adv d'un_côté sentence
adv d'un_moment_à_l'autre time
adv d'un_seul_coup time
adv d'une_autre_manière manner
adv d'une_certaine_façon sentence
adv d'une_certaine_manière sentence
adv d'une_façon_ou_d'une_autre sentence
adv d'une_manière_générale sentence
adv d'une_manière_ou_d'une_autre sentence
adv d'une_part sentence
adv dans_ce_cas sentence
adv dans_ce_cas-là sentence
adv dans_deux_semaines time
adv dans_l'après-midi time
adv dans_l'autre_sens manner
adv dans_l'avenir time
adv dans_l'ensemble sentence
adv dans_l'obscurité place
adv dans_la_journée time
adv dans_la_matinée time
adv dans_la_pratique sentence
adv dans_la_soirée time
adv dans_la_vie manner
adv dans_le_coin place
adv dans_le_dos place
adv dans_le_futur time
adv dans_le_lointain place
adv dans_le_monde place
adv dans_le_monde_entier place
adv dans_le_noir place
adv dans_le_passage place
adv dans_le_passé time
adv dans_le_pire_des_cas sentence
adv dans_le_sens_des_aiguilles_d'une_montre manner
adv dans_le_temps time
adv dans_les_deux_cas sentence
adv dans_les_environs place
adv dans_les_temps time
adv dans_quelle_mesure sentence
adv dans_quinze_jours time
adv dans_tous_les_sens direction
adv dans_toutes_les_directions direction
adv dans_un_bref_délai manner
adv dans_un_instant time
adv dans_un_moment time
adv dans_une_certaine_mesure sentence
adv dans_une_minute time
adv dans_une_seconde time
adv davantage direction manner
adv de_bon_gré manner
adv de_bon_matin time
adv de_bout_en_bout manner
adv de_ce_fait sentence
adv de_cette_façon manner direction
adv de_cette_manière manner direction
adv de_côté direction
adv de_derrière place
adv de_fait sentence
adv de_force manner
adv de_front manner
adv de_garde place
adv de_haut_en_bas direction
adv de_jour_en_jour time
adv de_justesse frequency
adv de_l'allemand manner
adv de_l'anglais manner
adv de_l'après-midi time
adv de_l'autre_côté direction
adv de_l'étranger direction
adv de_là place
adv de_la_maison place
adv de_la_même_façon manner
adv de_la_même_manière manner sentence
adv de_la_tête_aux_pieds manner
adv de_là-bas place
adv de_loin degree focus place
adv de_long_en_large direction
adv de_lui-même manner
adv de_manière_générale sentence
adv de_manière_inattendue manner
adv de_même manner sentence
adv de_naissance time
adv de_nature sentence
adv de_nombreuses_fois time
adv de_nos_jours time
adv de_nouveau time
adv de_nuit time
adv de_peu frequency
adv de_plus sentence manner
adv de_plus_en_plus degree
adv de_préférence sentence
adv de_près manner
adv de_quelque_manière_que_ce_soit manner
adv de_service place
adv de_suite manner
adv de_temps_à_autre time
adv de_temps_en_temps time frequency
adv de_tout_cœur manner
adv de_toute_évidence sentence
adv de_toute_façon sentence manner
adv de_toute_manière sentence manner
adv de_zéro manner
adv dedans direction place
adv définitivement time
adv dehors direction place
adv déjà early time frequency sentence
adv délibérément manner
adv demain time
adv demain_après-midi time
adv demain_matin time
adv demain_soir time
adv depuis time
adv depuis_des_années time
adv depuis_des_heures time
adv depuis_des_jours time
adv depuis_des_lustres time
adv depuis_des_mois time
adv depuis_des_semaines time
adv depuis_le_début time
adv depuis_longtemps time
adv depuis_lors time
adv depuis_un_moment time
adv depuis_une_éternité time
adv dernièrement time frequency
adv derrière place
adv derrière_les_barreaux place
adv des_fois frequency
adv des_heures_durant time
adv dès_la_naissance time
adv dès_le_début time
adv dès_le_départ time
adv dès_lors time
adv dès_que_possible time
adv désormais time
adv dessous place
adv dessus place
adv deux_fois time degree
adv deux_par_deux manner
adv devant place direction
adv différemment manner
adv difficilement manner
adv directement direction manner
adv dix_fois time
adv donc degree sentence
adv dorénavant time
adv doucement manner
adv droit direction
adv droit_devant direction
adv du_côté_de_ma_mère manner
adv du_côté_de_mon_père manner
adv du_coup sentence
adv du_début_à_la_fin manner
adv du_français manner
adv du_jour_au_lendemain time
adv du_matin time
adv du_matin_au_soir time
adv du_moins focus sentence
adv du_soir time
adv du_tout manner
adv dur manner
adv durant_la_journée time
adv effectivement sentence frequency
adv également degree sentence frequency focus
adv en_allemand manner
adv en_amont direction
adv en_anglais manner
adv en_apparence degree
adv en_arrière direction place
adv en_attendant time
adv en_aucun_cas negative frequency sentence
adv en_aucune_façon manner
adv en_autobus manner
adv en_aval direction
adv en_avance time
adv en_avant direction place
adv en_bas direction place
adv en_bref sentence
adv en_bus manner
adv en_cachette manner
adv en_ce_cas sentence
adv en_ce_moment time
adv en_ce_temps-là time
adv en_chemin place
adv en_chinois manner
adv en_commun manner
adv en_conclusion sentence
adv en_congé place direction
adv en_conséquence sentence
adv en_construction place
adv en_d'autres_termes sentence
adv en_danger manner
adv en_définitive sentence
adv en_dernier time
adv en_dernier_recours sentence
adv en_descente direction
adv en_dessous place
adv en_détail manner
adv en_douceur manner
adv en_échange sentence
adv en_effet sentence
adv en_espagnol manner
adv en_espèces manner
adv en_face place
adv en_fait sentence frequency
adv en_fin_de_compte time sentence
adv en_flagrant_délit manner
adv en_français manner
adv en_général frequency sentence
adv en_grande_partie frequency
adv en_gros sentence
adv en_haut direction place
adv en_italien manner
adv en_japonais manner
adv en_l'occurrence sentence
adv en_ligne place
adv en_liquide manner
adv en_masse manner
adv en_même_temps time
adv en_moins_de_deux time
adv en_montée direction
adv en_moyenne sentence
adv en_outre sentence manner
adv en_paix manner
adv en_particulier sentence focus degree
adv en_partie sentence frequency
adv en_personne manner
adv en_plein_air place direction
adv en_plein_jour time
adv en_pleine_nuit time
adv en_plus sentence
adv en_pratique sentence
adv en_premier time
adv en_premier_lieu sentence
adv en_principe sentence
adv en_prison place direction
adv en_privé manner
adv en_public place
adv en_quelque_sorte degree
adv en_réalité sentence frequency
adv en_règle_générale sentence
adv en_rentrant place
adv en_repos place
adv en_résumé sentence
adv en_retour sentence
adv en_revanche sentence
adv en_route place
adv en_russe manner
adv en_secret manner
adv en_semaine time
adv en_service place
adv en_silence manner
adv en_soirée time
adv en_tailleur manner
adv en_tête_à_tête manner
adv en_théorie sentence
adv en_tout sentence
adv en_tout_cas sentence manner
adv en_toute_sécurité manner
adv en_train manner
adv en_travaux place
adv en_travers direction
adv en_un_clin_d'œil manner time
adv en_un_éclair manner
adv en_un_instant time
adv en_un_rien_de_temps time
adv en_un_sens sentence
adv en_vacances place direction
adv en_vain manner
adv en_ville place direction
adv en_vitesse manner
adv en_voiture manner
adv encore time frequency sentence focus degree
adv encore_et_encore time
adv encore_jamais negative time
adv encore_une_fois time
adv enfin early time frequency sentence
adv énormément early manner degree
adv ensemble manner
adv ensuite time sentence
adv entièrement early degree frequency manner
adv entre_autres sentence
adv entre_les_deux place
adv entre-temps time
adv environ degree focus direction place
adv équitablement degree
adv essentiellement sentence
adv et_ainsi_de_suite manner
adv et_cetera manner
adv étape_par_étape manner
adv éternellement time
adv étonnamment sentence degree
adv étrangement sentence
adv étroitement manner
adv éventuellement sentence
adv évidemment sentence
adv exactement focus manner
adv exceptionnellement degree sentence
adv excessivement degree
adv exclusivement focus
adv exprès manner frequency
adv extraordinairement degree
adv extrêmement degree
adv face_à_face manner
adv face_contre_terre manner
adv facilement manner frequency
adv faussement frequency
adv fermement manner
adv finalement sentence time frequency
adv financièrement degree
adv follement degree
adv fondamentalement sentence
adv forcément frequency
adv fort degree manner
adv fort_bien early manner
adv fortement manner degree
adv fortuitement manner
adv fraîchement degree
adv franchement sentence
adv fréquemment frequency
adv généralement frequency
adv généreusement manner
adv génétiquement degree
adv gentiment frequency
adv globalement sentence
adv graduellement frequency
adv grammaticalement degree
adv grandement early manner
adv grassement manner
adv gratis manner
adv gratuitement manner
adv gravement manner degree sentence
adv grièvement manner degree sentence
adv grosso_modo focus
adv guère negative frequency degree
adv habituellement frequency
adv haut_et_fort h manner
adv hautement h degree
adv hebdomadairement time
adv hélas sentence
adv heureusement sentence
adv hier time
adv hier_après-midi time
adv hier_matin time
adv hier_soir time
adv historiquement sentence
adv honnêtement sentence
adv hors_d'haleine h manner
adv hors_de_contrôle h manner
adv hors_de_vue h place
adv hors_ligne h manner
adv huit_fois h time
adv hyper degree
adv ici place direction
adv ici_en_bas place
adv ici_et_là place
adv ici_même place
adv ici-bas place
adv il_était_une_fois time
adv il_va_sans_dire sentence
adv il_y_a_bien_longtemps time
adv il_y_a_deux_ans time
adv il_y_a_longtemps time
adv immédiatement time frequency
adv impunément manner
adv incontestablement sentence
adv incroyablement degree
adv indéfiniment time
adv individuellement manner
adv indubitablement sentence
adv initialement time
adv instantanément time
adv insupportablement degree
adv intentionnellement manner
adv inversement manner
adv jadis time frequency
adv jamais negative frequency
adv jamais_auparavant negative time
adv jamais_plus negative time
adv je_te_prie sentence
adv je_vous_prie sentence
adv jour_après_jour time
adv jour_et_nuit time
adv jusqu'à focus
adv jusqu'à_maintenant time
adv jusqu'à_présent time
adv jusqu'à_récemment time
adv jusqu'à_un_certain_point sentence
adv jusqu'alors time
adv jusqu'au_bout manner
adv jusqu'ici time
adv jusque-là time
adv juste frequency focus degree direction
adv juste_à_temps time
adv juste_au_cas_où sentence
adv juste_ici place
adv juste_là place
adv justement focus
adv l'an_dernier time
adv l'an_passé time
adv l'an_prochain time
adv l'année_dernière time
adv l'année_passée time
adv l'année_prochaine time
adv l'après-midi time
adv l'autre_jour time
adv l'un_après_l'autre manner
adv là place direction
adv la_dernière_fois time
adv là_en_bas place
adv la_main_dans_la_main manner
adv la_main_dans_le_sac manner
adv la_nuit time
adv la_nuit_dernière time
adv la_nuit_passée time
adv la_plupart_du_temps time
adv la_prochaine_fois time
adv la_semaine_dernière time
adv la_semaine_passée time
adv la_semaine_prochaine time
adv la_veille time
adv là-bas place direction
adv là-dedans place
adv là-dehors place
adv là-haut place
adv lamentablement manner
adv largement early manner frequency
adv le_dimanche time
adv le_jeudi time
adv le_jour_suivant time
adv le_lendemain time
adv le_lendemain_matin time
adv le_lundi time
adv le_mardi time
adv le_matin time
adv le_mercredi time
adv le_mois_dernier time
adv le_mois_passé time
adv le_mois_prochain time
adv le_plus_possible manner
adv le_plus_rapidement_possible manner
adv le_plus_souvent_possible time
adv le_plus_tôt_possible time
adv le_plus_vite_possible manner
adv le_samedi time
adv le_soir time
adv le_vendredi time
adv le_week-end time
adv légèrement early degree
adv lentement manner
adv les_uns_après_les_autres manner
adv les_week-ends time
adv les_yeux_bandés manner
adv littéralement frequency manner
adv localement place
adv loin direction place degree
adv loin_d'être degree
adv longtemps time
adv longuement manner
adv lourdement manner degree
adv main_dans_la_main manner
adv maintenant time
adv maintes_et_maintes_fois time
adv maintes_fois time
adv mal early degree manner
adv malgré_tout sentence
adv malheureusement sentence
adv manifestement sentence
adv même focus frequency degree
adv même_pas focus
adv mensuellement time
adv mentalement degree
adv mille_fois time
adv misérablement manner
adv modérément degree
adv moins early manner
adv mortellement manner
adv mot_à_mot manner
adv mot_pour_mot manner
adv n'importe_où place direction
adv n'importe_où_ailleurs place
adv n'importe_quand time
adv naturellement sentence
adv néanmoins sentence
adv nécessairement frequency
adv non_plus sentence
adv normalement frequency
adv notamment focus
adv nouvellement degree
adv nuit_et_jour time
adv nulle_part negative place direction
adv nulle_part_ailleurs negative place
adv nullement negative frequency
adv obstinément manner
adv occasionnellement frequency
adv où_que_ce_soit place direction
adv outre-mer place direction
adv ouvertement manner
adv par_accident manner frequency
adv par_ailleurs manner
adv par_avance time
adv par_chance sentence
adv par_chemin_de_fer manner
adv par_coïncidence sentence
adv par_conséquent sentence
adv par_contre sentence
adv par_cœur manner
adv par_défaut manner
adv par_derrière place
adv par_deux manner
adv par_écrit manner
adv par_elle-même manner
adv par_erreur manner sentence
adv par_eux-mêmes manner
adv par_exemple sentence
adv par_hasard manner sentence
adv par_ici manner direction place
adv par_là manner
adv par_la_force manner
adv par_la_présente sentence
adv par_la_suite time
adv par_le_passé time
adv par_le_train manner
adv par_lui-même manner
adv par_mégarde manner
adv par_moi-même manner
adv par_moments time
adv par_nature sentence
adv par_nous-mêmes manner
adv par_précaution manner
adv par_téléphone manner
adv par_toi-même manner
adv par_tous_les_moyens sentence
adv par_voie_terrestre manner
adv par_vous-même manner
adv par-ci_par-là place
adv par-dessus direction focus place
adv par-dessus_bord direction
adv par-dessus_tout sentence
adv parfaitement early degree
adv parfois time frequency
adv particulièrement degree focus
adv partiellement degree
adv partout place direction
adv partout_dans_le_monde place
adv pas_à_pas manner
adv pas_du_tout negative frequency
adv pas_encore negative frequency
adv pas_le_moins_du_monde negative frequency
adv pas_même focus
adv pendant_ce_temps time
adv pendant_des_années time
adv pendant_des_heures time
adv pendant_des_jours time
adv pendant_des_mois time
adv pendant_des_semaines time
adv pendant_la_journée time
adv pendant_la_nuit time
adv pendant_longtemps time
adv pendant_quinze_jours time
adv pendant_un_certain_temps time
adv pendant_un_instant time
adv pendant_un_moment time
adv pensivement manner
adv personnellement sentence
adv petit_à_petit manner
adv peu_à_peu manner frequency
adv peu_après time
adv peu_de_temps_après time
adv peut-être sentence
adv physiquement degree
adv pieds_nus manner
adv pleinement early degree manner
adv plus negative time frequency
adv plus_de direction focus
adv plus_jamais negative time
adv plus_loin direction manner
adv plus_longtemps time
adv plus_ou_moins degree
adv plus_près direction
adv plus_que_jamais manner
adv plus_souvent time
adv plus_tard time
adv plus_tôt time
adv plusieurs_fois time
adv plutôt degree frequency sentence manner
adv potentiellement degree
adv pour_affaires manner
adv pour_ainsi_dire sentence
adv pour_autant_que_je_sache sentence
adv pour_cette_raison sentence
adv pour_changer sentence
adv pour_conclure sentence
adv pour_de_bon time
adv pour_de_vrai sentence
adv pour_dire_la_vérité sentence
adv pour_être_franc sentence
adv pour_être_honnête sentence
adv pour_l'essentiel sentence
adv pour_l'instant time
adv pour_la_dernière_fois time
adv pour_la_plupart sentence
adv pour_la_première_fois time
adv pour_la_vie time
adv pour_le_dîner time
adv pour_le_moins sentence
adv pour_le_moment time
adv pour_le_plaisir manner
adv pour_ma_part sentence
adv pour_moi sentence
adv pour_parler_franchement sentence
adv pour_rire manner
adv pour_ton_bien sentence
adv pour_toujours time
adv pour_une_fois sentence
adv pour_une_raison_ou_une_autre sentence
adv pour_une_raison_quelconque sentence
adv pour_vivre manner
adv pour_votre_bien sentence
adv pourtant time sentence
adv pratiquement degree frequency focus
adv précédemment time
adv précipitamment manner
adv précisément focus
adv premièrement time
adv près place
adv près_d'ici place
adv près_de frequency degree focus
adv presque frequency degree focus
adv presque_jamais negative frequency
adv prétendument frequency
adv principalement focus frequency
adv probablement sentence frequency
adv prochainement time
adv profondément manner early degree
adv progressivement frequency
adv provisoirement frequency
adv prudemment manner
adv puis time sentence
adv purement degree
adv quand_même frequency sentence manner
adv quant_à_moi sentence
adv quasiment frequency degree focus
adv quatre_fois time
adv quelque_part place direction
adv quelque_peu degree
adv quelque_temps time
adv quelquefois frequency
adv quelques_fois time
adv quoi_qu'il_en_soit sentence
adv quotidiennement time
adv raisonnablement degree
adv rapidement manner
adv rarement frequency
adv récemment time frequency
adv réellement frequency degree sentence
adv régulièrement frequency manner
adv relativement degree
adv remarquablement degree
adv respectivement sentence
adv rétrospectivement sentence
adv ridiculement degree
adv s'il_te_plait sentence
adv s'il_te_plaît sentence
adv s'il_vous_plait sentence
adv s'il_vous_plaît sentence
adv sacrément degree
adv sain_et_sauf manner
adv saine_et_sauve manner
adv sains_et_saufs manner
adv sans_accroc manner
adv sans_arrêt time manner
adv sans_aucun_doute sentence frequency
adv sans_bruit manner
adv sans_cesse time frequency
adv sans_danger manner
adv sans_doute sentence
adv sans_encombre manner
adv sans_exception sentence
adv sans_faute manner
adv sans_frais manner
adv sans_heurts manner
adv sans_interruption manner
adv sans_l'ombre_d'un_doute sentence
adv sans_laisser_de_trace manner
adv sans_laisser_de_traces manner
adv sans_raison manner
adv secrètement manner
adv selon_certaines_sources sentence
adv selon_lui sentence
adv selon_moi sentence
adv selon_toi sentence
adv selon_toute_probabilité sentence
adv selon_toute_vraisemblance sentence
adv selon_vous sentence
adv sens_dessus_dessous manner
adv sensiblement degree
adv séparément manner
adv sept_fois time
adv sérieusement manner degree sentence
adv seul manner
adv seule manner
adv seulement frequency focus degree
adv seulement_maintenant time
adv seules manner
adv seuls manner
adv sévèrement degree
adv si degree sentence
adv si_besoin sentence
adv si_nécessaire sentence
adv si_possible sentence
adv silencieusement manner
adv simplement frequency focus degree
adv simultanément time
adv sincèrement frequency degree
adv sinon sentence
adv six_fois time
adv soi-disant sentence frequency
adv soigneusement manner
adv somme_toute sentence
adv soudain frequency sentence
adv soudainement frequency sentence
adv sous_aucun_prétexte negative sentence
adv sous_contrôle manner
adv sous_l'eau place
adv sous_peu time
adv sous_terre place
adv souvent frequency negatable
adv spécialement degree
adv strictement degree
adv subitement frequency sentence
adv successivement manner
adv suffisamment early manner
adv super degree
adv suprêmement degree
adv sur_des_kilomètres place
adv sur_Internet place
adv sur_la_droite place
adv sur_la_gauche place
adv sur_la_pointe_des_pieds manner
adv sur_le_chemin_du_retour place
adv sur_le_moment time
adv sur_place time
adv sur_scène place
adv sur_un_coup_de_tête manner
adv sur-le-champ time
adv sûrement sentence
adv surtout sentence focus degree frequency
adv systématiquement frequency
adv tant early manner
adv tard_dans_la_nuit time
adv tard_la_nuit time
adv tard_le_soir time
adv techniquement sentence
adv tellement degree sentence early manner
adv temporairement frequency
adv terriblement degree
adv théoriquement sentence
adv tôt_le_matin time
adv tôt_ou_tard time
adv totalement early degree frequency
adv toujours frequency sentence negatable
adv toujours_pas negative frequency
adv tour_à_tour manner
adv tous_les_ans time
adv tous_les_deux_jours time
adv tous_les_jours time
adv tous_les_matins time
adv tous_les_mois time
adv tous_les_soirs time
adv tout_à_coup frequency sentence
adv tout_à_fait degree frequency sentence
adv tout_à_l'heure time
adv tout_au_plus focus
adv tout_aussi degree
adv tout_aussi_bien manner
adv tout_autour place
adv tout_compte_fait sentence
adv tout_d'abord sentence
adv tout_d'un_coup time sentence
adv tout_de_même sentence
adv tout_de_suite time frequency
adv tout_droit direction
adv tout_haut manner
adv tout_juste frequency focus degree
adv tout_le_chemin manner
adv tout_le_temps time
adv tout_près place
adv tout_seul manner
adv tout_seuls manner
adv tout_simplement frequency degree
adv toute_l'année time
adv toute_la_journée time
adv toute_la_nuit time
adv toute_seule manner
adv toutefois sentence
adv toutes_les_nuits time
adv toutes_les_semaines time
adv toutes_seules manner
adv traditionnellement frequency
adv tranquillement manner
adv très degree
adv très_bien early manner
adv très_probablement sentence
adv tristement sentence
adv trois_fois time
adv trop early degree sentence manner
adv typiquement frequency
adv ultérieurement time
adv un_à_un manner
adv un_certain_temps time
adv un_de_ces_jours time
adv un_instant time
adv un_jour time
adv un_jour_sur_deux time
adv un_moment time
adv un_par_un manner
adv un_petit_peu early degree
adv un_peu early degree manner
adv une_à_une manner
adv une_autre_fois time
adv une_bonne_fois_pour_toutes time
adv une_fois time frequency
adv une_fois_de_plus time
adv une_fois_encore time
adv une_fois_pour_toutes time
adv une_nouvelle_fois time
adv une_par_une manner
adv uniformément manner
adv uniquement focus frequency degree
adv usuellement frequency
adv vachement degree
adv vaguement manner
adv véritablement degree frequency
adv vers_l'avant direction
adv vers_l'est direction
adv vers_l'ouest direction
adv vers_la_droite direction
adv vers_la_gauche direction
adv vers_la_maison direction
adv vers_le_bas direction place
adv vers_le_haut direction place
adv vers_le_nord direction
adv vers_le_sud direction
adv vice_versa manner
adv vingt_fois time
adv vingt-quatre_heures_sur_vingt-quatre time
adv visiblement degree
adv vite early manner
adv volontairement manner
adv volontiers manner
adv vraiment frequency degree
adv vraisemblablement frequency
