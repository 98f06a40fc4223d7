within CHTC.Utilities;
function tiltFromBuildings "Convert the til of a convection model of the Buildings library to a tilt"
  extends CHTC.Icons.Function;
  input Real til(unit="rad", displayUnit="deg") "As in Buildings.HeatTransfer.Convection: pi if the face looks up";
  output Real tilt(unit="rad", displayUnit="deg") "Of the normal into the air: 0 if the face looks up";
algorithm
  tilt := CHTC.Units.pi - til;
  annotation (Documentation(info="<html>
<p>Buildings names a face as seen from the air that it touches. The outside of a roof is a floor to the outdoor air, so its
<code>Convection.Exterior</code> has <code>til</code> = &pi;. The same rule holds for <code>Convection.Interior</code>.</p>
<p>Do not convert a room's <code>datConExt.til</code> for the outer face: it is 0 for a roof, and so is that face's
<code>tilt</code> already. <a href=\"modelica://CHTC.UsersGuide.ReplacingBuildings\">ReplacingBuildings</a> has a table.</p>
</html>"));
end tiltFromBuildings;
