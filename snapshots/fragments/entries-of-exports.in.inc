Admit NAME 'admit',Ship INDEX 2 ,
  Close;
