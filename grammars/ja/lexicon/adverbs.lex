adv とても degree
adv ほとんど frequency degree focus
adv もっと degree manner
adv よく frequency
adv 今日 time
adv 明日 time
adv 昨日 time
adv 決して negative frequency
