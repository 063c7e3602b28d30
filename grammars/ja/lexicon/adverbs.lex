adv もっと degree manner
adv 一番 manner
