within CHTC_Buildings;
package Examples "Models that use CHTC and Buildings together"
  extends CHTC.Icons.Examples;
  annotation (Documentation(info="<html>
<p>Each runs for a week on the weather of Chicago that comes with Buildings.</p>
</html>"));
end Examples;
