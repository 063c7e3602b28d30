modal dürfen present=darf past=durfte subjunctive=dürfte
modal können present=kann past=konnte subjunctive=könnte
modal mögen present=mag past=mochte
modal müssen present=muss past=musste subjunctive=müsste
modal sollen present=soll past=sollte subjunctive=sollte
