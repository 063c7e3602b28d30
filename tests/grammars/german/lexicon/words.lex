adj rot
adv gern
noun Eimer m
noun Fehler m
noun Frau f
noun Hund m
noun Hunger m mass
noun Köter m
noun Mann m
verb essen present=isst past=aß
verb fressen present=frisst past=fraß
verb gefallen dat present=gefällt past=gefiel
verb haben acc present=hat past=hatte
verb lieben acc
verb machen acc
verb schlafen present=schläft past=schlief
verb sterben present=stirbt past=starb
verb treten acc present=tritt past=trat
