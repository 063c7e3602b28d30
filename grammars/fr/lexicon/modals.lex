verb avoir à+raise modal state
verb avoir|l'habitude de+raise state
verb devoir raise modal state
verb falloir il inf state
verb faillir raise
verb falloir il dat inf state
verb falloir il np state
verb falloir il np dat state
verb falloir il que state subjunctive
verb pouvoir raise modal state
verb venir de+raise state
