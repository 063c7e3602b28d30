auxiliary あげる te
auxiliary ある te rare
auxiliary いく te rare
auxiliary おく te
auxiliary くださる te rare
auxiliary くる te rare
auxiliary くれる te
auxiliary ことがある past
auxiliary ことはある past
auxiliary しまう te
auxiliary すぎる root
auxiliary ところだ past
auxiliary ばかりだ past
auxiliary やる te rare
auxiliary になる continuative rare
auxiliary いたす continuative rare
auxiliary わけだ nonpast rare
auxiliary ものだ nonpast rare
auxiliary する continuative rare
