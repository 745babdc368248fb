#!/usr/bin/instantfpc
begin
  Run
end.
