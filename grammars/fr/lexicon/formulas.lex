formula bonjour
formula merci
formula oui
