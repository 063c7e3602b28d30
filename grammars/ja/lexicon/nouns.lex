noun 歳 unit
noun さん person
