conj à_condition_que subjunctive
conj à_moins_que subjunctive
conj afin_que subjunctive
conj alors rare
conj alors_que
conj après_que
conj au_cas_où
conj aussi_longtemps_que
conj aussitôt_que
conj autant_que subjunctive
conj avant_que subjunctive
conj bien_que subjunctive
conj car
conj chaque_fois_que
conj comme
conj comme_si hypothetical
conj de_sorte_que
conj depuis_que
conj dès_que
conj donc rare
conj jusque_à_ce_que subjunctive
conj là_où
conj lorsque
conj maintenant_que
conj même_si hypothetical
conj parce_que
conj partout_où
conj pendant_que
conj pour_que subjunctive
conj pourvu_que subjunctive
conj puisque
conj quand
conj quoique subjunctive
conj sans_que subjunctive
conj si hypothetical
conj tandis_que
conj tant_que
conj une_fois_que
