formula おはよう
formula はい
