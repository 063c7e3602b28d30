verb aboyer
verb aimer np state
verb aller être motion
verb arriver être
verb avoir np state
verb avoir|besoin de state
verb boire np
verb chanter
verb commencer à+inf
verb connaître np state
verb danser
verb demander dat de+inf
verb demander si
verb dire np
verb dire que
verb donner np dat
verb dormir
verb écrire np
verb entrer être motion
verb essayer de+inf
verb faire np
verb faire np inf causative
verb habiter state
verb inviter np
verb lever se
verb lire
verb lire np
verb manger
verb manger np
verb nager
verb ouvrir np
verb parler dat
verb parler de
verb partir être motion
verb payer
verb penser np state
verb penser à
verb pleuvoir il
verb promettre de+inf
verb regarder np
verb rendre np adj
verb rester être
verb rire
verb savoir np state
verb savoir que state
verb savoir si state
verb sembler raise state
verb travailler
verb trouver np
verb trouver np adj
verb venir être motion
verb vivre state
verb voir np
verb vouloir inf state
verb vouloir np state
verb vouloir que state subjunctive
