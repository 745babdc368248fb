'1.' + Minor
