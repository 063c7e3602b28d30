noun カップ counted=杯 container
noun ケーキ mass food
noun タバコ 本
noun テーブル
noun パン mass food
noun ボール
noun 会議 event
noun 先生 person
noun 六月 month
noun 分 duration
noun 問題
noun 子供 person
noun 学生 person
noun 少年 person
noun 年 duration
noun 庭 place
noun 手紙 通
noun 日 duration
noun 映画
noun 時間 mass duration
noun 朝 daytime
noun 本 冊
noun 机
noun 歳 unit
noun 母 person
noun 水 mass substance
noun 火曜日 day
noun 犬 animal
noun 猫 animal
noun 町 place mass
noun 空 place
noun 窓
noun 絵 枚
noun 考え
noun 肉 mass food
noun 話
noun 象 animal
noun 財布
noun 賞
noun 車 台 vehicle
noun 野菜 food
noun 雨 mass
noun 音 mass
noun 駅 place
noun 魚 mass animal
noun 鼻 body
