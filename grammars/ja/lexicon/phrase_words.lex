# Words that English says with a phrase, so that only phrase rules translate them.
adv 無断で manner
adv 近年 time
noun 何色
noun 半額
noun 同い年
noun 最善
noun 独り言
noun 終電 vehicle
noun 肉眼
noun 運転
verb 入院する
verb 右折する
verb 就く に
verb 左折する
verb 徹夜する
verb 握手する
verb 握手する と
verb 早起きする
verb 講じる を
verb 進学する に
verb 騒ぐ
