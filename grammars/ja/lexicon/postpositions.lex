prep から directional temporal
prep と
prep として
prep と一緒に
prep と違って
prep なしで spelt=なしで/なしに/なしでは
prep について
prep につき
prep にとって
prep にもかかわらず
prep によって
prep によると spelt=によると/によれば
prep に加えて
prep に向かって directional
prep に対して spelt=に対して/に対し
prep に沿って directional
prep に関して
prep のおかげで
prep のせいで
prep のそば locative
prep のために spelt=のために/のため
prep のところ locative
prep のように spelt=のように/みたいに linked=のような/みたいな
prep の上 locative
prep の下 locative
prep の中 locative
prep の代わりに
prep の前 locative
prep の向かい locative
prep の向こう locative
prep の周り locative
prep の場合は
prep の外 locative
prep の後で temporal spelt=の後で/の後/の後に/のあと/のあとで
prep の後ろ locative
prep の方へ directional spelt=の方へ/の方に
prep の近く locative
prep の間 locative
prep の隣 locative
prep まで directional temporal
prep までに temporal
prep より spelt=より/よりも
prep を含めて
prep を越えて directional
prep を通して
prep を通って directional
prep を除いて
prep 中に temporal spelt=中に/中/の間/の間に
prep 以内に temporal spelt=以内に/以内で
prep 以前に temporal spelt=の前に/以前に
prep 以外 spelt=以外/以外に/のほかに
prep 以来 temporal
prep 前に temporal spelt=前に/前
prep 後に temporal spelt=後に/後
prep 間 temporal
