prep ab dat temporal
prep abgesehen_von dat
prep als nom
prep an two_way da
prep angesichts gen
prep anhand gen
prep anstatt gen infinitive
prep anstelle gen
prep auf two_way da
prep aufgrund gen
prep aus dat directional da
prep außer dat
prep außerhalb gen local
prep bei dat local da
prep bezüglich gen
prep binnen dat temporal
prep bis acc temporal
prep bis_an acc directional
prep bis_auf acc
prep bis_in acc directional
prep bis_nach dat directional
prep bis_zu dat directional
prep dank dat
prep diesseits gen local
prep durch acc directional da
prep einschließlich gen
prep entgegen dat
prep entlang acc directional postposed
prep für acc da
prep gegen acc da
prep gegenüber dat local
prep gegenüber dat local postposed
prep gemäß dat
prep hinsichtlich gen
prep hinter two_way da
prep im_Falle gen
prep im_Gegensatz_zu dat
prep im_Namen gen
prep in two_way da
prep in_Richtung acc directional
prep in_der_Nähe gen local
prep infolge gen
prep inmitten gen local
prep innerhalb gen local
prep jenseits gen local
prep lang acc temporal postposed
prep laut dat
prep mit dat da
prep mithilfe gen
prep mittels gen
prep nach dat allative da
prep nahe dat local
prep neben two_way da
prep oberhalb gen local
prep ohne acc infinitive
prep per acc
prep pro acc
prep seit dat temporal
prep statt gen infinitive
prep trotz gen
prep um acc da
prep ungeachtet gen
prep unter two_way da
prep unterhalb gen local
prep von dat da
prep vor two_way da
prep wegen gen
prep wider acc
prep wie nom
prep während gen temporal
prep zu dat directional da
prep zufolge dat postposed
prep zugunsten gen
prep zuliebe dat postposed
prep zusätzlich_zu dat
prep zwischen two_way da
prep über two_way topical da
