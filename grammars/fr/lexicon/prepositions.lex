prep à locative
prep à_cause_de
prep à_côté_de place
prep à_l'extérieur_de place
prep à_l'intérieur_de place
prep à_part
prep à_partir_de adverb
prep à_propos_de
prep à_travers place
prep après time infinitive
prep au_bout_de time
prep au_cours_de time
prep au_lieu_de infinitive
prep au_milieu_de place
prep au_nom_de
prep au_sujet_de
prep au-delà_de place
prep au-dessous_de place
prep au-dessus_de place
prep auprès_de place
prep autour_de place
prep avant time de_infinitive adverb
prep avec
prep chez locative
prep comme
prep concernant
prep contrairement_à
prep contre
prep d'après
prep d'ici time adverb
prep dans locative
prep de adverb rare
prep depuis time adverb
prep derrière place
prep dès time adverb
prep devant place
prep durant time
prep en bare
prep en_cas_de
prep en_dehors_de place
prep en_dépit_de
prep en_face_de place
prep en_faveur_de
prep en_plus_de
prep en_raison_de
prep en_tant_que bare
prep entre place
prep envers
prep excepté
prep face_à
prep grâce_à
prep hors_de place
prep il_y_a time adverb
prep jusque_à adverb
prep le_long_de place
prep loin_de place
prep lors_de time
prep malgré
prep par adverb infinitive
prep par_rapport_à
prep par-dessus place
prep parmi place
prep pendant time adverb
prep pour adverb
prep près_de place adverb
prep quant_à
prep sans bare infinitive
prep sauf adverb
prep selon
prep sous place
prep sur locative
prep vers place
prep via
prep y_compris
