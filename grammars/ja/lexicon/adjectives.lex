adj おいしい
adj 古い
adj 同じ
adj 嬉しい te
adj 寒い
adj 明らかな
adj 暗い
adj 有名な
adj 疲れる
adj 若い
adj 長い
adj 静かな
adj 面白い
adj 高い
