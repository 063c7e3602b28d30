adj おいしい
adj おびえる
adj がっかりする
adj こむ
adj ぬれる
adj ばかげる
adj びっくりする
adj びっくりする に
adj ほっとする
adj もてる
adj ビックリする
adj 不足する
adj 仰天する
adj 優れる
adj 劣る より
adj 古い
adj 同じ
adj 困惑する
adj 太る
adj 失望する
adj 失業する
adj 嬉しい te
adj 安心する
adj 寒い
adj 当惑する
adj 怒る
adj 怒る に
adj 恥じる
adj 戸惑う
adj 明らかな
adj 暗い
adj 曇る
adj 有名な
adj 欠席する
adj 汚れる
adj 没頭する に
adj 混む
adj 混雑する
adj 満足する
adj 満足する に
adj 激怒する
adj 濡れる
adj 熱中する に
adj 狂う
adj 独立する
adj 疲れる
adj 確信する quote
adj 禿げる
adj 空く
adj 緊張する
adj 腹を|立てる に
adj 若い
adj 遅れる
adj 遅刻する
adj 適する に
adj 長い
adj 間違う
adj 間違える
adj 静かな
adj 面白い
adj 驚く
adj 驚く に
adj 高い
