adj 一番の
