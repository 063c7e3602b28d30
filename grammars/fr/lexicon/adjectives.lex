adj autre before
adj beau before
adj bon before comparative=meilleur adverb=bien
adj calme
adj clair
adj content que subjunctive
adj doux fem=douce
adj étrange
adj facile
adj fatigué
adj fier de
adj grand before
adj heureux
adj long before fem=longue
adj malade
adj ouvert
adj petit before
adj prêt à+inf
adj rouge
adj vieux before fem=vieille
adj vrai
