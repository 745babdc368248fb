Admit name 'admit', Ship index 2,
Close;
