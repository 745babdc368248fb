begin
  Query.From(Parcels)
    .Where(
      function(P: TParcel): Boolean
      begin
        Result := P.Wet
      end)
    .Take(3);
  Size := if Parcel.WeightInGrams > MaximumWeightInGrams
    then TParcelSize.Oversize
    else TParcelSize.Regular;
  raise EDepotFull.CreateFmt('There is no room for %d parcels',
    [ParcelsWaiting]) at ReturnAddress;
end.
