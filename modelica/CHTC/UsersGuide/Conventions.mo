within CHTC.UsersGuide;
class Conventions "Units, directions and signs"
  extends CHTC.Icons.Information;
  annotation (Documentation(info="<html>
<p>Temperatures are in K and angles in rad. <code>wind_speed</code> is the station wind at 10 m: each correlation converts
it to the speed it was fitted to, unless <code>wind_at</code> is <code>reference</code>.
<code>wind_direction</code> is where the wind comes from and <code>azimuth</code> is the outward normal, both clockwise
from north. <code>tilt</code> is 0 for a roof and &pi;/2 for a wall; indoors it is 0 for a floor.</p>
<p><code>q_conv</code> and <code>q_longwave</code> are positive away from the surface, <code>q_solar</code> is absorbed,
and <code>q_inside</code> is positive into the room.</p>
<p>Published formulas jump at band edges and have infinite slope at zero. <code>smooth = true</code> removes both, and
stays within 1 % of the published value above 1 m/s and 1 K, when 5&deg; or 0.5 m/s from an edge. It is the default in
the components with heat ports. The blocks' Boolean <code>in_range</code> causes an event when it changes; nothing
else in the library does.</p>
<p>With <code>smooth = true</code> those components take <code>q_conv</code> from
<a href=\"modelica://CHTC.Functions.HeatFlux\">HeatFlux</a>, which has a first derivative. It is the smooth h times the temperature
difference, except that it also rounds the corners where a formula holds a value at a limit, within about 1 % of that limit (0.01 for
a small one). h itself has no derivative.</p>
</html>"));
end Conventions;
