if Ready then
  Run
else
  Wait;
Count := 0
