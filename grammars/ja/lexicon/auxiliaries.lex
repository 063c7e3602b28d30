auxiliary あげる te
auxiliary ある te rare
auxiliary いく te rare
auxiliary いたす continuative rare
auxiliary おく te
auxiliary くださる te rare
auxiliary くる te rare
auxiliary くれる te
auxiliary ことがある past
auxiliary ことはある past
auxiliary しまう te
auxiliary すぎる root
auxiliary する continuative rare
auxiliary ところだ past
auxiliary になる continuative rare
auxiliary ばかりだ past
auxiliary ものだ nonpast rare
auxiliary やる te rare
auxiliary わけだ nonpast rare
