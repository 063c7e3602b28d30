verb 雨が|降る impersonal
