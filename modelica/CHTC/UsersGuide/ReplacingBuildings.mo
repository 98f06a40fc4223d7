within CHTC.UsersGuide;
class ReplacingBuildings "Using this library with the Buildings library"
  extends CHTC.Icons.Information;
  annotation (Documentation(info="<html>
<p>The package CHTC_Buildings, beside this one, has models that take the place of
<code>Buildings.HeatTransfer.Convection.Exterior</code> and <code>Interior</code> with no other change, and examples.
To use this library's own components instead, replace <code>Exterior</code> as follows. The ports <code>solid</code> and
<code>fluid</code> keep their names; connect <code>v</code> to <code>wind_speed</code> and <code>dir</code> to
<code>wind_direction</code>.</p>
<pre>
CHTC.Components.ExteriorConvection con(
  correlation = CHTC.Types.Exterior.blast,
  area = A, width = sqrt(A), height = sqrt(A),
  azimuth = CHTC.Utilities.azimuthFromBuildings(azi),
  tilt = CHTC.Utilities.tiltFromBuildings(til),
  roughness = CHTC.Types.Roughness.medium_rough,
  wind_at = CHTC.Types.WindAt.reference);
</pre>
<p>These settings come closest to Buildings' own model, which is BLAST's on a square surface and on the wind as given.
Drop <code>wind_at</code> when you choose another correlation and connect the station wind. For <code>Interior</code>, use
<a href=\"modelica://CHTC.Components.InteriorConvection\">InteriorConvection</a> with <code>walton</code> and the same conversion of <code>til</code>.</p>
<p><b>Buildings measures azimuth from south, and this library from north.</b> Wind direction is from north in both.
<b>Buildings has two conventions for tilt:</b></p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"2\">
<tr><th>Face</th><th><code>tilt</code> here</th><th><code>til</code> of a convection model</th><th><code>til</code> of a room's construction</th></tr>
<tr><td>Outside of a roof</td><td>0</td><td>&pi;</td><td>0</td></tr>
<tr><td>Ceiling</td><td>&pi;</td><td>0</td><td>0</td></tr>
<tr><td>Either side of a wall</td><td>&pi;/2</td><td>&pi;/2</td><td>&pi;/2</td></tr>
<tr><td>Top of a floor</td><td>0</td><td>&pi;</td><td>&pi;</td></tr>
<tr><td>Underside of a floor</td><td>&pi;</td><td>0</td><td>&pi;</td></tr>
</table>
<p>So <a href=\"modelica://CHTC.Utilities.tiltFromBuildings\">tiltFromBuildings</a> converts the <code>til</code> of any convection model. A construction's
<code>til</code>, as in <code>datConExt</code>, needs it for the inner face only.</p>
</html>"));
end ReplacingBuildings;
