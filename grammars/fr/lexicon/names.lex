name France f article country
name Londres city
name Paris city
