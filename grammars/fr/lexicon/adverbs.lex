adv bien_sûr sentence
adv hier time
adv ici place direction
adv jamais negative frequency
adv là place direction
adv maintenant time
adv même focus frequency degree
adv plus_tard time
adv presque frequency degree focus
adv seulement focus frequency degree
adv si degree sentence
adv souvent negatable frequency
adv tôt
adv toujours negatable frequency
adv très degree
adv trop degree sentence
