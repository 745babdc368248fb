'1.'+Minor
