conj als
conj als_ob
conj als_wenn
conj auch_wenn
conj außer_wenn
conj bevor
conj bis
conj da
conj damit
conj denn main
conj ehe
conj erst_als
conj es_sei_denn, main
conj es_sei_denn,_dass
conj falls
conj immer_wenn
conj indem
conj jedes_Mal,_wenn
conj jetzt,_da
conj nachdem
conj nur_weil
conj nur_wenn
conj obgleich
conj obschon
conj obwohl
conj ohne_dass
conj seit
conj seitdem
conj selbst_wenn
conj so_dass
conj so_wie
conj sobald
conj sodass
conj sofern
conj solange
conj sooft
conj soviel
conj soweit
conj vorausgesetzt,_dass
conj wann_immer
conj weil
conj wenn
conj wenngleich
conj wie rare
conj wo rare
conj wo_immer
conj wobei rare
conj wohingegen
conj während
conj zumal
