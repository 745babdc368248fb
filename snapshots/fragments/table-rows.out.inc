(Code: 1; Name: 'a'),
(Code: 2; Name: 'b'),
