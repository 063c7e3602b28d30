name スミス person
name トム person
name 東京 city
